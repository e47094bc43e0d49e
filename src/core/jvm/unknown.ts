// How a run goes on past code that is not there: it keeps what it cannot know from being used, and says what it assumes.
import { baseName } from '../common/words.ts';
import type { JClass } from './class.ts';
import { environment } from './environment.ts';
import { JObject, type JValue } from './object.ts';
import type { CodeRange, Refusal } from './refusal.ts';

/** Stands in a variable or field for a value that could not be computed. Using it raises the reason. */
export class Unknown extends JObject {
  constructor(readonly refusal: Refusal) {
    super();
  }

  override get cls(): JClass {
    throw this.refusal;
  }

  override toString(): string {
    throw this.refusal;
  }
}

/** @throws Refusal if the value is unknown. */
export function known(value: JValue): JValue {
  if (value instanceof Unknown) throw value.refusal;
  return value;
}

/** To follow "which", for code that was refused. */
export const troubleOf = (refusal: Refusal): string =>
  refusal.absentCode ? `needs \`${refusal.absentCode}\`` : 'cannot be run';

/** Something that the result rests on, and that the code does not show. */
export interface Assumption {
  /** To follow "assumed: ". Code stands in backticks. */
  readonly message: string;
  readonly code?: CodeRange;
}

const noAssumptions = (): Map<string, Assumption> => new Map();

/** Notes an assumption of the current run, once. */
export function assume(message: string, code?: CodeRange): void {
  const all = environment().state(noAssumptions);
  if (!all.has(message)) all.set(message, { message, code });
}

export function assumptions(): Assumption[] {
  return [...environment().state(noAssumptions).values()];
}

/** `Client.java:41`, for a message. */
export const placeOf = ({ file, line }: CodeRange): string => `${baseName(file)}:${line}`;
