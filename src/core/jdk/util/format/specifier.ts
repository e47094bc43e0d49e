import { platform, spend } from '../../../jvm/environment.ts';
import { JavaException } from '../../../jvm/exception.ts';

/** One `%…` of a format string. */
export interface Specifier {
  /** From 1; undefined for the next argument, or for the last one again under the flag `<`. */
  index: number | undefined;
  flags: string;
  width: number | undefined;
  precision: number | undefined;
  isDateTime: boolean;
  isUpperCase: boolean;
  /** In lower case, unless it follows `t`. */
  conversion: string;
}

const DIGITS = '0123456789';
const FLAGS_IN_ORDER = '-#+ 0,(<';
const DATE_CONVERSIONS = 'HIklMNLQpsSTzZaAbBCdehjmrRyYcDF';

/** For each conversion, the flags that it rejects at once. */
const REJECTED_FLAGS: Readonly<Record<string, string>> = {
  b: '#+ 0,(',
  h: '#+ 0,(',
  s: '+ 0,(',
  c: '#+ 0,(',
  d: '#',
  o: ',',
  x: ',',
  e: ',',
  f: '',
  g: '#',
  a: '(,',
  '%': '',
  n: '',
};

export function formatFault(kind: string, message: string): JavaException {
  return new JavaException(`java.util.${kind}Exception`, message);
}

/** Splits a format string into literal text and specifiers, and checks all of them before anything is printed. */
export function parseFormat(pattern: string): (string | Specifier)[] {
  const parts = [];
  for (let position = 0; position < pattern.length;) {
    spend(200);
    const percent = pattern.indexOf('%', position);
    parts.push(pattern.slice(position, percent < 0 ? undefined : percent));
    if (percent < 0) break;
    const [specifier, end] = readSpecifier(pattern, percent + 1);
    parts.push(checked(specifier));
    position = end;
  }
  return parts;
}

export function specifierText(specifier: Specifier): string {
  const { index, flags, width, precision, isDateTime, isUpperCase, conversion } = specifier;
  const letters = (isDateTime ? 't' : '') + conversion;
  return `%${flags}${index ? `${index}$` : ''}${width ?? ''}${precision === undefined ? '' : `.${precision}`}${isUpperCase ? letters.toUpperCase() : letters}`;
}

export function rejectFlags({ flags, conversion }: Specifier, rejected: string): void {
  const first = [...rejected].find((flag) => flags.includes(flag));
  if (!first) return;
  const named = platform().namesAllWrongFlags ? [...flags].filter((flag) => rejected.includes(flag)).join('') : first;
  throw formatFault('FormatFlagsConversionMismatch', `Conversion = ${conversion}, Flags = ${named}`);
}

function unknownConversion(text: string): JavaException {
  return formatFault('UnknownFormatConversion', `Conversion = '${text}'`);
}

/** Reads from just after a `%`. */
function readSpecifier(pattern: string, from: number): [specifier: Specifier, end: number] {
  let at = from;
  const take = (characters: string, most = Infinity): string => {
    const start = at;
    while (at - start < most && at < pattern.length && characters.includes(pattern[at])) at++;
    return pattern.slice(start, at);
  };
  const digits = take(DIGITS);
  const index = digits && take('$', 1) && digits;
  // Without a `$` those digits are flags and a width.
  if (!index) at = from;
  const [flags, width, point, precision] = [take(FLAGS_IN_ORDER), take(DIGITS), take('.', 1), take(DIGITS)];
  const time = isConversion(pattern.charAt(at + 1)) ? take('tT', 1) : '';
  const letter = pattern.charAt(at);
  if (!isConversion(letter) || (point && !precision)) throw unknownConversion(pattern[from] ?? '%');

  const argument = numberIn(index, 'ArgumentIndex', 'Format argument index: (not representable as int)');
  if (argument === 0) throw formatFault('IllegalFormatArgumentIndex', 'Illegal format argument index = 0');
  const repeated = [...flags].find((flag, at) => flags.indexOf(flag) < at);
  if (repeated) throw formatFault('DuplicateFormatFlags', `Flags = '${repeated}'`);
  const sizes = { width: numberIn(width, 'Width'), precision: numberIn(precision, 'Precision') };
  const conversion = time ? letter : letter.toLowerCase();
  if (!time && !'bBhHsScCdoxXeEfgGaA%n'.includes(letter)) throw unknownConversion(letter);
  const specifier = {
    index: flags.includes('<') || conversion === '%' ? undefined : argument,
    flags: [...FLAGS_IN_ORDER].filter((flag) => flags.includes(flag)).join(''),
    ...sizes,
    isDateTime: time !== '',
    isUpperCase: time ? time === 'T' : letter !== conversion,
    conversion,
  };
  return [specifier, at + 1];
}

const isConversion = (character: string): boolean => /[a-z%]/i.test(character);

function numberIn(digits: string, part: string, ifTooLarge = String(-(2 ** 31))): number | undefined {
  if (Number(digits) >= 2 ** 31) throw formatFault(`IllegalFormat${part}`, ifTooLarge);
  return digits ? Number(digits) : undefined;
}

/** The order of the checks decides which of several faults is named. */
function checked(specifier: Specifier): Specifier {
  const { flags, width, precision, isDateTime, conversion } = specifier;
  const isAnyOf = (conversions: string): boolean => !isDateTime && conversions.includes(conversion);
  // This message counts a capital letter as the flag `^`.
  const allFlags = specifier.isUpperCase ? flags.replace(/^-?/, '$&^') : flags;
  const illegalFlags = (): JavaException => formatFault('IllegalFormatFlags', `Flags = '${allFlags}'`);
  const isNumeric = isAnyOf('doxefga');
  const needsWidth = flags.includes('-') || (isNumeric && flags.includes('0'));
  const hasStrayPrecision = precision !== undefined && !isAnyOf('bhsefga');
  if (hasStrayPrecision && !isNumeric) throw formatFault('IllegalFormatPrecision', String(precision));
  if (isDateTime && !DATE_CONVERSIONS.includes(conversion)) throw unknownConversion(`t${conversion}`);
  rejectFlags(specifier, isDateTime || isAnyOf('c') ? REJECTED_FLAGS.c : isAnyOf('bh') ? '#' : '');
  if (isAnyOf('n') && width !== undefined) throw formatFault('IllegalFormatWidth', String(width));
  if (isAnyOf('n') ? flags !== '' : isAnyOf('%') && flags !== '' && flags !== '-') throw illegalFlags();
  if (needsWidth && width === undefined) throw formatFault('MissingFormatWidth', specifierText(specifier));
  if (isNumeric && /\+ |-.*0/.test(flags)) throw illegalFlags();
  if (hasStrayPrecision) throw formatFault('IllegalFormatPrecision', String(precision));
  rejectFlags(specifier, REJECTED_FLAGS[isDateTime ? 'c' : conversion]);
  return specifier;
}
