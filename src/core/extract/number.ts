const PARTS = /^(-?)(\d+)(?:\.(\d+))?(?:[eE]([-+]?\d+))?$/;

/** The value `sign` × 0.`digits` × 10^`exponent`, where `digits` neither starts nor ends with a zero. */
interface Decimal {
  readonly sign: number;
  readonly digits: string;
  readonly exponent: bigint;
}

/** A JSON number that compares by its exact decimal value, however many digits it has. */
export class JsonNumber {
  private readonly text: string;
  private readonly nearest: number;

  constructor(text: string) {
    this.text = text;
    this.nearest = Number(text);
  }

  /** Negative if this number is the smaller, 0 if they are equal. */
  compare(other: JsonNumber): number {
    // Rounding never swaps two numbers, so the digits matter only when both round to the same double.
    if (this.nearest !== other.nearest) return this.nearest < other.nearest ? -1 : 1;
    if (this.text === other.text) return 0;
    const [a, b] = [this.decimal(), other.decimal()];
    if (a.sign !== b.sign) return a.sign - b.sign;
    if (a.exponent !== b.exponent) return a.exponent < b.exponent ? -a.sign : a.sign;
    if (a.digits === b.digits) return 0;
    return a.digits < b.digits ? -a.sign : a.sign;
  }

  /** A text that is the same for all spellings of one number. */
  canonical(): string {
    const { sign, digits, exponent } = this.decimal();
    return `${sign}*${digits}e${exponent}`;
  }

  private decimal(): Decimal {
    const [, minus, whole = '', fraction = '', exponent = '0'] = PARTS.exec(this.text) ?? [];
    const all = whole + fraction;
    const first = all.search(/[1-9]/);
    if (first < 0) return { sign: 0, digits: '', exponent: 0n };
    let end = all.length;
    while (all[end - 1] === '0') end--;
    return {
      sign: minus ? -1 : 1,
      digits: all.slice(first, end),
      exponent: BigInt(exponent) + BigInt(whole.length - first),
    };
  }
}
