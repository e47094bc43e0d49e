import { exceptionFailure } from '../../code/binding/failure.ts';
import { isWholeDocument } from '../../code/binding/inputs.ts';
import { culpritOf } from '../../gson/observe/blame.ts';
import type { JavaException } from '../../jvm/exception.ts';
import { explainInput } from '../../stream/explain/explain-input.ts';
import type { Explanation } from '../../stream/explain/explanation.ts';
import { type Fault, JsonReadError } from '../../stream/fault.ts';
import type { PathStep } from '../../stream/location.ts';
import { TokenStream } from '../../stream/token-stream.ts';
import { type Finding, Tally } from '../finding.ts';
import type { Pattern } from '../patterns.ts';
import type { Subject } from '../subject.ts';
import { syntaxFaultOf } from './failures.ts';

/** Slips inside one document, which have a place in it. All else is not one document at all. */
const SLIPS = new Set<Explanation['kind']>(['malformed', 'trailing-comma', 'cut-off', 'python', 'typographic-quotes']);

function scan({ source, lines }: Subject): { fault: Fault; path: PathStep[] } | undefined {
  const tokens = new TokenStream(source, { lines });
  try {
    tokens.advanceTo();
    return undefined;
  } catch (error) {
    if (error instanceof JsonReadError) return { fault: error.fault, path: tokens.pathSteps() };
    throw error;
  }
}

/**
 * Adds what is wrong with the text itself. `ending` is what ended the run, if it is not among `findings`; the result says
 * whether the text accounts for it.
 */
export function withTextFinding(
  findings: Finding[],
  ending: JavaException | undefined,
  subject: Subject,
  root: Pattern,
): { findings: Finding[]; explainsEnding: boolean } {
  const syntaxFault = syntaxFaultOf(ending);
  const atRoot = findings.filter(
    ({ cause, pattern }) => pattern === root && (cause.kind === 'rejected' || cause.kind === 'adapter-threw'),
  );
  const unchanged = { findings, explainsEnding: false };
  // A program may well cut the JSON out of its input itself.
  if (subject.entry === 'main' && !syntaxFault && !atRoot.some(({ tally }) => tally.samples[0].bytes)) return unchanged;
  const scanned = scan(subject);
  const explanation = scanned && explainInput(subject.source, scanned.fault, { lines: subject.lines });
  const fault = syntaxFault ?? scanned?.fault;
  if (!fault) return unchanged;
  const isSlip = !explanation || SLIPS.has(explanation.kind);
  const endsOnText = syntaxFault !== undefined || (!isSlip && ending !== undefined && /consume/.test(ending.message));
  const exception = endsOnText ? ending : isSlip ? undefined : atRoot[0]?.exception;
  // What a trailing comma does to a list is found where the list is read.
  const isReadAsMeant = explanation?.lenientHelps || explanation?.kind === 'trailing-comma';
  if (!exception && isReadAsMeant) return unchanged;
  const path = !isSlip ? [] : (endsOnText && culpritOf(ending)?.path) || scanned?.path || [];
  const place = isSlip || !scanned ? fault : scanned.fault;
  const bytes =
    isWholeDocument(subject) || !culpritOf(ending)?.bytes
      ? { from: place.at.byteOffset, to: place.at.byteOffset + place.byteLength }
      : culpritOf(ending)?.bytes;
  const isSamePlace = !syntaxFault || scanned?.fault.at.byteOffset === syntaxFault.at.byteOffset;
  const message =
    explanation && (explanation.kind !== 'malformed' || isSamePlace)
      ? explanation.message
      : ending
        ? exceptionFailure(ending).message.replace(/^Reading .*?: /, '')
        : fault.message;
  const tally = new Tally();
  tally.add({ path, bytes });
  const finding: Finding = {
    cause: { kind: 'not-json', message, explanation },
    pattern: root.along(path),
    target: { role: 'root' },
    tally,
    exception,
  };
  return {
    findings: isSlip ? [...findings, finding] : [finding, ...findings.filter((each) => !atRoot.includes(each))],
    explainsEnding: endsOnText,
  };
}
