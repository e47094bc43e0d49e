// A date was written on one side of JDK 20, which changed the space before AM and PM, and is read on the other.
import { platform } from '../../jvm/environment.ts';
import { causesOf } from '../../run/exceptions.ts';
import { byFactory } from '../edit/adapters.ts';
import type { Candidate } from '../edit/candidate.ts';
import type { Finding } from '../finding.ts';
import { isDateClass } from '../fit.ts';
import type { Visit } from '../observe/visit.ts';
import { theseValues } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { type Replacement, rewriting } from './shared/rewriting.ts';

const NARROW_BEFORE_HALF_DAY = /\d\u202f[AP]M/i;

/** The US styles as JDK 9 to 19 write them. */
const OLDER_STYLE = /^(?:(?:\w+, )?[A-Z]\w+ \d+, \d+(?:,| at)|\d+\/\d+\/\d+,) \d+:\d\d(?::\d\d)? [AP]M/;

const TO_PLAIN: Replacement = ['\\u202f', ' '];
/** Gson reads the form without this comma on every JDK. */
const WITHOUT_JOINER: Replacement = ['(?:,| at)( [0-9]+:)', '$1'];

export interface SpaceMismatch {
  /** Whether it is the text that has the narrow space. */
  readonly isNarrow: boolean;
  /** Whether the format is one of the JDK's own, and not a pattern in the code. */
  readonly isStyle: boolean;
}

/** A format wants U+202F and gets a plain space, or the user's own parser gets U+202F. The rest is `hiddenCharacter`'s. */
export const narrowSpace: Rule<SpaceMismatch> = {
  id: 'narrow-space',
  harm: 'sure',
  detect: (report) => ({
    failed(exception, visit) {
      const mismatch = spaceMismatchIn(visit);
      return mismatch?.isNarrow === false && report.failure(exception, visit, mismatch);
    },
    codeFailed: (exception, visit) =>
      NARROW_BEFORE_HALF_DAY.test(visit.sample.text ?? '') &&
      causesOf(exception).some(({ javaClass }) => /\.(DateTime)?ParseException$/.test(javaClass)) &&
      report.failure(exception, visit, { isNarrow: true, isStyle: false }),
  }),
  message: (finding) => spaceMessage(finding, finding.cause),
  fixes: (finding) => spaceFixes(finding, finding.cause),
};

/** For a value that one of Gson's date adapters has refused. */
export function spaceMismatchIn({ token, scalar = '', builtInClass, call }: Visit): SpaceMismatch | undefined {
  if (token !== 'STRING' || !builtInClass || !isDateClass(builtInClass)) return undefined;
  const hasPattern = call.adapter.resolution?.gson.options.datePattern !== undefined;
  const isStyle = !hasPattern && !/^java\.sql\.(Date|Time)$/.test(builtInClass.name);
  const isNarrow = !(isStyle && platform().newerLocaleData);
  return (isNarrow ? NARROW_BEFORE_HALF_DAY : OLDER_STYLE).test(scalar) ? { isNarrow, isStyle } : undefined;
}

export function spaceMessage(finding: Finding, { isNarrow, isStyle }: SpaceMismatch): string {
  const [narrow, plain] = ['the narrow no-break space U+202F', 'a plain space'];
  const [has, wants] = isNarrow ? [narrow, plain] : [plain, narrow];
  const writers = isNarrow ? 'JDK 20 and later write' : 'JDK 19 and earlier write';
  const reader = isStyle ? `on JDK ${isNarrow ? 17 : 21} the format` : 'the pattern';
  return `${theseValues(finding)}, with ${has} before AM or PM, as ${writers} it, but ${reader} wants ${wants}`;
}

export function spaceFixes({ target }: Finding, { isStyle }: SpaceMismatch): Candidate[] {
  const replacements = isStyle && platform().readsJava8Dates ? [TO_PLAIN, WITHOUT_JOINER] : [TO_PLAIN];
  const comment = 'Reads a date with a plain or a narrow space before AM and PM.';
  return byFactory('Take either space', rewriting('EitherSpace', comment, replacements), target);
}
