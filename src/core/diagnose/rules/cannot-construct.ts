import type { JavaException } from '../../jvm/exception.ts';
import { Modifier } from '../../jvm/modifiers.ts';
import { causesOf, plainWords, statementThatThrew } from '../../run/exceptions.ts';
import { transientFix } from '../edit/fields.ts';
import { isDelegate } from '../fields.ts';
import { typeName } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { subtypeFixes } from './shared/subtypes.ts';

/** Gson has no class of exception for this, only its messages. */
const CANNOT_CONSTRUCT = /can't be instantiated|^Unable to (create|invoke)|^Failed to invoke /;

/** Gson cannot make an instance of the class. */
export const cannotConstruct: Rule = {
  id: 'cannot-construct',
  harm: 'sure',
  detect: (report) => ({
    failed: (exception, visit) =>
      CANNOT_CONSTRUCT.test(exception.message) &&
      report.failure(exception, visit, undefined, statementThatThrew(exception)),
  }),
  message(finding) {
    const cls = finding.target.type?.erasure;
    if (cls && (cls.isInterface || cls.modifiers & Modifier.abstract)) {
      return `${typeName(finding)} is ${cls.isInterface ? 'an interface' : 'abstract'}, and nothing tells Gson which class to make`;
    }
    const exception = finding.exception as JavaException;
    return `Gson cannot make ${typeName(finding)}: ${plainWords(causesOf(exception).at(-1) ?? exception)}`;
  },
  fixes({ target, pattern }, examination) {
    if (target.field && isDelegate(target.field)) return [transientFix(target.field)];
    return subtypeFixes(target, pattern.text, examination);
  },
};
