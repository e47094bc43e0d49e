import { classNamed } from '../../jvm/class-table.ts';
import { BOOLEAN, unboxedClass } from '../../jvm/primitives.ts';
import { objectClass } from '../../jvm/types.ts';
import type { Examination } from '../examine.ts';
import type { Finding, Offender } from '../finding.ts';
import { code } from '../wording.ts';
import { dateFixes, javaTimeFixes } from './dates.ts';
import { type Candidate, candidate, required } from './draft.ts';
import { removeModifier } from './edit-fields.ts';
import { enumFixes } from './enums.ts';
import { flagFixes } from './flags.ts';
import { clashFixes, excludedFieldFixes, nearNameFixes } from './member-names.ts';
import { defaultFixes, nullFixes } from './nulls.ts';
import { blankFixes, isNumberClass, numberFixes, strategyFixes } from './numbers.ts';
import { ownAdapterFixes, registrationFixes } from './own-adapters.ts';
import { envelope, nothingBoundFixes, shapeFixes, typeArgumentFixes } from './shapes.ts';
import { subtypeFixes } from './subtypes.ts';
import { repeatedKeyFixes, textFixes, trailingCommaFixes } from './text.ts';

/**
 * The fixes that might cure a finding, the best first. Of several with one title, the first that works counts.
 * @throws DoesNotApply
 */
export function candidatesFor(finding: Finding, examination: Examination): Candidate[] {
  const { cause, target, pattern } = finding;
  switch (cause.kind) {
    case 'not-json':
      return textFixes(cause.explanation, examination.subject);
    case 'cannot-start':
      return cause.message.includes('multiple JSON fields')
        ? clashFixes(examination)
        : cause.message.includes('java.time.')
          ? javaTimeFixes(examination)
          : [];
    case 'rejected':
      return [...registrationFixes(target, examination), ...rejectedValueFixes(finding, cause.offender, examination)];
    case 'cannot-construct':
      return subtypeFixes(target, pattern.text, examination);
    case 'subclass-member':
      return subtypeFixes(target, cause.objectPattern, examination);
    case 'adapter-threw':
    case 'misread':
      return ownAdapterFixes(finding);
    case 'adapter-unused':
      return registrationFixes(target, examination);
    case 'repeated-key':
      return repeatedKeyFixes(target);
    case 'unknown-constant':
      return enumFixes(finding);
    case 'false-from-text':
      return [...registrationFixes(target, examination), ...flagFixes(finding)];
    case 'number-changed':
    case 'whole-as-double':
      return target.type?.erasure === objectClass() ? strategyFixes(finding) : numberFixes(finding);
    case 'date-misread':
      return dateFixes(finding, examination);
    case 'gap-as-null':
      return [...trailingCommaFixes(examination.subject), ...nullFixes(finding).slice(0, 1)];
    case 'raw-generic':
      return typeArgumentFixes(finding, cause.generic, examination);
    case 'null-over-default':
    case 'null-in-non-null':
    case 'null-for-primitive':
      return nullFixes(finding);
    case 'default-lost':
    case 'absent-non-null':
      return defaultFixes(cause.cls, cause.fields);
    case 'constant-field':
      return [candidate(`Remove ${code('final')}`, (draft) => removeModifier(draft, required(target.field), 'final'))];
    case 'near-name':
      return nearNameFixes(cause, examination);
    case 'excluded-field':
      return excludedFieldFixes(cause);
    case 'envelope':
      return [envelope(target, cause.route)];
    case 'nothing-bound':
      return nothingBoundFixes(finding, cause, examination);
    case 'repeated-name':
    case 'nameless-class':
    case 'never-set':
    case 'unknown-member':
      return [];
  }
}

function rejectedValueFixes(finding: Finding, offender: Offender, examination: Examination): Candidate[] {
  const cls = required(finding.target.type).erasure;
  const isDate = cls.isSubclassOf(classNamed('java.util.Date'));
  if (offender === 'null') return nullFixes(finding);
  if (offender === 'array' || offender === 'object') return shapeFixes(finding, examination);
  if (offender === 'blank' && (isDate || cls.origin === 'library') && !cls.isInterface) return blankFixes(finding);
  if (isDate) return dateFixes(finding, examination);
  if (unboxedClass(cls) === BOOLEAN) return flagFixes(finding);
  return isNumberClass(cls) ? numberFixes(finding) : shapeFixes(finding, examination);
}
