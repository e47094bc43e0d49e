import { capitalized } from '../../common/words.ts';
import { NOT_FULLY_CONSUMED } from '../../gson/gson.ts';
import { culpritOf } from '../../gson/observe/blame.ts';
import type { JavaException } from '../../jvm/exception.ts';
import { platformOf } from '../../jvm/platform.ts';
import { plainWords } from '../../run/exceptions.ts';
import { isWholeDocument } from '../../run/inputs.ts';
import { readRange } from '../../stream/byte-source.ts';
import { explainInput } from '../../stream/explain/explain-input.ts';
import { type Explanation, sureChange, type TextChange } from '../../stream/explain/explanation.ts';
import { bytesOfFault, type Fault, JsonReadError, untilFault } from '../../stream/fault.ts';
import { JsonReader } from '../../stream/json-reader.ts';
import { MAX_EXPLAINED_BYTES } from '../../stream/limits.ts';
import type { PathStep } from '../../stream/location.ts';
import { TokenStream } from '../../stream/token-stream.ts';
import { decodeText } from '../../stream/utf8.ts';
import { candidate, type Candidate, required } from '../edit/candidate.ts';
import { builderFix } from '../edit/gson.ts';
import { type Finding, type Sample, Tally } from '../finding.ts';
import type { Inspection } from '../observe/inspection.ts';
import { syntaxFaultOf } from '../observe/recovery.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import type { Subject } from '../subject.ts';
import { codeThrew } from './code-threw.ts';
import { rejectedValue } from './rejected-value.ts';

/** Slips inside one document, which have a place in it. All else is not one document at all. */
const SLIPS: readonly Explanation['kind'][] = [
  'malformed',
  'trailing-comma',
  'cut-off',
  'python',
  'typographic-quotes',
  'unescaped-quote',
];

/** The first place at which the text is not strict JSON. */
interface Flaw {
  readonly fault: Fault;
  readonly path: readonly PathStep[];
  readonly explanation: Explanation | undefined;
}

interface NotJson {
  readonly message: string;
  readonly explanation: Explanation | undefined;
}

interface TextFinding {
  readonly finding: Omit<Finding<NotJson>, 'rule'>;
  /** The findings that only say that such a text does not fit the type. */
  readonly replaces: readonly Finding[];
}

/** The text is not JSON, or not one document. */
export const notJson: Rule<NotJson> = {
  id: 'not-json',
  harm: 'sure',
  isMisfit: true,
  detect: (report, inspection) => ({
    ended(exception) {
      const hasThrown = exception !== undefined || [...inspection.findings].some((finding) => finding.exception);
      if (!hasThrown && isCheckedByPath(inspection)) return false;
      const text = textFindingOf([...inspection.findings], exception, inspection);
      if (!text) return false;
      for (const finding of text.replaces) inspection.findings.delete(finding);
      report.whole(text.finding);
      return text.finding.exception === exception;
    },
  }),
  message: ({ cause, exception }) =>
    capitalized(cause.message) + (exception ? '' : '. Gson throws nothing, but does not read what was meant'),
  fixes({ cause: { explanation } }, { subject }) {
    const { changes, linesHelps, lenientHelps } = required(explanation);
    const fixes = changes.map(textChange);
    const change = sureChange(changes);
    const lines = change?.lines ? change.text : linesHelps ? wholeText(subject) : undefined;
    // A case has no way to say that its input is a sequence.
    if (linesHelps && subject.setup === undefined)
      fixes.unshift(candidate('Bind one document a line', (draft) => (draft.settings = { lines: true })));
    if (lines !== undefined) {
      const input = `[\n${lines
        .split(/\r?\n/)
        .filter((line) => line.trim())
        .join(',\n')}\n]\n`;
      const title = 'Join the documents into one array';
      fixes.push(
        ...[{ input }, { input, type: `List<${subject.type}>` }].map((settings) =>
          candidate(title, (draft) => (draft.settings = settings)),
        ),
      );
    }
    const lenient = platformOf(subject.gsonVersion).strictness ? 'setStrictness(Strictness.LENIENT)' : 'setLenient()';
    return lenientHelps ? [...fixes, builderFix(lenient, `Read leniently, with ${code(lenient)}`)] : fixes;
  },
  hides: () => true,
};

/** Whether a run that came to its end has been over all of the text strictly, so that another pass would find nothing. */
function isCheckedByPath({ subject }: Inspection): boolean {
  return subject.entry !== 'main' && !isWholeDocument(subject) && !subject.lenient && subject.mode !== 'first';
}

export const isTextAtFault = (inspection: Inspection): boolean =>
  textFindingOf([], undefined, inspection) !== undefined;

/** What is wrong with the text itself. `ending` is what ended the run, if it is not among `findings`. */
function textFindingOf(
  findings: readonly Finding[],
  ending: JavaException | undefined,
  inspection: Inspection,
): TextFinding | undefined {
  const { subject, root } = inspection;
  const metFault = syntaxFaultOf(ending);
  const atRoot = findings.filter(
    ({ rule, pattern }) => pattern === root && (rule === rejectedValue || rule === codeThrew),
  );
  // A program may well cut the JSON out of its input itself.
  if (subject.entry === 'main' && !metFault && !atRoot.some(({ tally }) => tally.samples[0].bytes)) return undefined;
  const flaw = flawOf(subject);
  const fault = metFault ?? flaw?.fault;
  if (!fault) return undefined;

  const explanation = flaw?.explanation;
  // What `Map.toString()` gives is close enough for Gson to get inside it.
  const isEntered = explanation?.kind === 'to-string' && atRoot.length === 0;
  const isBadLine = explanation?.kind === 'bad-lines' && subject.lines === true;
  const isSlip = !explanation || SLIPS.includes(explanation.kind) || isEntered || isBadLine;
  const endsOnText = metFault !== undefined || (!isSlip && ending?.message === NOT_FULLY_CONSUMED);
  const replaces = isSlip ? [] : atRoot;
  const exception = endsOnText ? ending : replaces.at(0)?.exception;
  // What a trailing comma does to a list is found where the list is read.
  if (!exception && (explanation?.lenientHelps || explanation?.kind === 'trailing-comma')) return undefined;

  const sample = isSlip
    ? placeOfSlip(fault, flaw, exception, subject)
    : { path: [], bytes: bytesOfFault(flaw?.fault ?? fault) };
  const isAboutThisFault = explanation?.kind !== 'malformed' || flaw?.fault.at.byteOffset === fault.at.byteOffset;
  const message = (isAboutThisFault && explanation?.message) || (exception ? plainWords(exception) : fault.message);
  const cause = { message, explanation };
  const pattern = root.along(sample.path);
  return { finding: { cause, pattern, target: inspection.targetAt(), tally: Tally.of(sample), exception }, replaces };
}

function flawOf({ source, lines }: Subject): Flaw | undefined {
  const tokens = new TokenStream(source, { lines });
  const fault = untilFault(() => tokens.advanceTo());
  return fault && { fault, path: tokens.pathSteps(), explanation: explainInput(source, fault, { lines }) };
}

function placeOfSlip(fault: Fault, flaw: Flaw | undefined, met: JavaException | undefined, subject: Subject): Sample {
  const none = !met && flaw?.explanation?.kind === 'python' && firstNone(subject);
  if (none) return none;
  const culprit = culpritOf(met);
  // Within a match, a fault's own place counts from the start of that match.
  const bytes = (!isWholeDocument(subject) && culprit?.bytes) || bytesOfFault(fault);
  return { path: culprit?.path ?? flaw?.path ?? [], bytes };
}

/** Of Python's notation, a lenient reader gets only this wrong: it takes it for a string. */
function firstNone({ source, lines }: Subject): Sample | undefined {
  const reader = new JsonReader(source, { lenient: true, lines });
  try {
    for (let token = reader.peek(); token !== 'END_DOCUMENT'; token = reader.peek()) {
      const sample = { path: reader.pathSteps(), bytes: reader.peekedRange() };
      if (token !== 'STRING') reader.skipToken();
      else if (reader.nextRaw('"None"'.length) === 'None') return sample;
    }
  } catch (error) {
    if (!(error instanceof JsonReadError)) throw error;
  }
  return undefined;
}

/** Undefined for a text too large to change, and for one that bytes may have been lost from. */
export function wholeText({ source }: Subject): string | undefined {
  const bytes = readRange(source, { from: 0, to: MAX_EXPLAINED_BYTES + 1 });
  const text = bytes.length <= MAX_EXPLAINED_BYTES ? decodeText(bytes) : undefined;
  return text?.includes('\ufffd') ? undefined : text;
}

export function textChange({ title, text, lines, caveat }: TextChange): Candidate {
  return candidate(caveat ? `${title}; ${caveat}` : title, (draft) => {
    required(!lines);
    draft.settings = { input: text };
  });
}
