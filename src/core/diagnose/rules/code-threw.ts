import type { CodeNode } from '../../code/code-node.ts';
import { formatCount } from '../../common/words.ts';
import { culpritOf } from '../../gson/observe/blame.ts';
import type { JavaException } from '../../jvm/exception.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import { plainWords, statementThatThrew } from '../../run/exceptions.ts';
import type { PathStep } from '../../stream/location.ts';
import { type Candidate, candidateAt, required } from '../edit/candidate.ts';
import { isSafeCall, receiverText, type SourceEditor, writtenName } from '../edit/source-editor.ts';
import type { Examination } from '../examine.ts';
import { type Finding, type Offender, offenderOf, type Sample } from '../finding.ts';
import type { Inspection } from '../observe/inspection.ts';
import type { Report } from '../observe/report.ts';
import type { Visit } from '../observe/visit.ts';
import { startsWith } from '../patterns.ts';
import { code, offenders, typeName } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { sampleAt } from '../sampled-json.ts';
import { zeroLiteral } from '../spelling.ts';
import { rejectedValueFixes } from './rejected-value.ts';
import { memberNameOf } from './shared/evidence.ts';
import { nullSafeFix } from './shared/registrations.ts';
import { type Accessor, type AccessorEdit, editAccessors, SCALARS } from './shared/tree-accessors.ts';

interface CodeThrew {
  /** The path of the value that the adapter was given; empty for a program. */
  readonly within: readonly PathStep[];
  readonly offender: Offender | undefined;
  readonly absentName?: string;
}

/** An adapter or a program of the user's throws. It also takes any failure that no other rule explains. */
export const codeThrew: Rule<CodeThrew> = {
  id: 'code-threw',
  harm: 'sure',
  detect: (report, inspection) => ({
    codeFailed: (exception, visit) => reportCulprit(exception, report, inspection, visit),
    failed: (exception, visit) =>
      report.failure(
        exception,
        visit,
        { within: visit.path, offender: offenderOf(visit) },
        statementThatThrew(exception),
      ),
    ended: (exception) => exception !== undefined && reportCulprit(exception, report, inspection),
  }),
  variantOf: ({ offender }) => offender,
  memberOf: ({ absentName }) => absentName,
  message(finding) {
    const {
      target,
      tally,
      cause: { offender, absentName },
    } = finding;
    const who = target.type ? `The adapter for ${typeName(finding)}` : 'The code';
    const places = tally.count > 1 ? ` in ${formatCount(tally.count)} places` : '';
    if (isValueLeft(finding))
      return `${who} reads the name, but leaves its value unread${places}. The next ${code('nextName()')} then meets that value`;
    if (absentName !== undefined) return `${who} uses the member ${code(absentName)}, which the object lacks${places}`;
    const isShown = offender && (tally.samples[0].text !== undefined || !['string', 'fraction'].includes(offender));
    const on = isShown ? ` on ${offenders(finding, offender)}` : '';
    return `${who} fails${on}${places}: ${plainWords(finding.exception as JavaException)}`;
  },
  fixes: (finding, examination) => [
    ...thrownFixes(finding, finding.cause),
    ...(isValueLeft(finding) ? [] : refusedByAdapterFixes(finding, examination)),
  ],
  hides: ({ within }, { rule, path }) => (rule === codeThrew ? startsWith(path, within) : undefined),
};

function isValueLeft({ exception, tally }: Finding): boolean {
  return (
    typeof tally.samples[0].path.at(-1) === 'string' &&
    /Expected (a name|NAME) but was (?!END)/.test(exception?.message ?? '')
  );
}

/** For code that walks the JSON itself, in an adapter or a program. False if the value at fault is not known. */
function reportCulprit(
  exception: JavaException,
  report: Report<CodeThrew>,
  inspection: Inspection,
  adapter?: Visit,
): boolean {
  const within = adapter?.path ?? [];
  const absence = absenceBehind(exception, inspection);
  const culprit = culpritOf(exception);
  const isBelow = culprit && (!adapter || culprit.path.length > within.length) && startsWith(culprit.path, within);
  const sample = absence?.object ?? (isBelow && sampleAt(inspection.subject.source, culprit));
  if (!sample) return false;
  const cause = { within, offender: offenderOf(sample), absentName: absence?.name };
  const target = { ...inspection.targetAt(statementThatThrew(exception)), type: adapter?.type };
  report.count(inspection.root.along(sample.path), target, sample, cause).exception ??= exception;
  return true;
}

/** For a `NullPointerException` that came right after the code got null for a member. */
function absenceBehind(
  { javaClass }: JavaException,
  { lastMiss }: Inspection,
): { name: string; object: Sample } | undefined {
  const place = lastMiss?.object.place;
  if (!place || javaClass !== 'java.lang.NullPointerException') return undefined;
  const bytes = { from: place.from, to: place.to };
  return { name: lastMiss.name, object: { path: place.path(), bytes, token: 'BEGIN_OBJECT' } };
}

/** If the user's adapter fails on a scalar that it was given, what helps Gson's own may help it too. */
function refusedByAdapterFixes(finding: Finding<CodeThrew>, examination: Examination): Candidate[] {
  const { offender, within } = finding.cause;
  const isWholeValue = finding.target.type && finding.tally.samples[0].path.length === within.length;
  const isScalar = offender && !['null', 'array', 'object'].includes(offender);
  return isWholeValue && isScalar ? rejectedValueFixes(finding, offender, examination) : [];
}

function thrownFixes(finding: Finding, { offender, absentName }: CodeThrew): Candidate[] {
  const { target } = finding;
  const at = required(target.code);
  const name = memberNameOf(finding);
  if (absentName !== undefined)
    return editAccessors(`Test whether ${code(absentName)} is there`, at, absentName, guard(false));
  if (offender === 'null')
    return [nullSafeFix(target), ...skipFixes(at), ...nullElementFixes(at, name), tolerantCallFix(at, 'null')];
  if (offender === 'blank')
    return [
      ...skipFixes(at),
      ...editAccessors(`Test for ${code('""')}`, at, name, guard(true)),
      tolerantCallFix(at, '""'),
    ];
  return [...skipFixes(at), ...(offender === 'integer' || offender === 'fraction' ? widerCallFixes(at) : [])];
}

/** For a `nextInt()` or `nextLong()` on a number that does not fit. The text is exact, so it comes first. */
function widerCallFixes(at: CodeRange): Candidate[] {
  return ['nextString', 'nextLong', 'nextDouble'].map((method) =>
    candidateAt(`Read it with ${code(`${method}()`)}`, at, (editor, node) => {
      for (const call of node.descendants(at))
        if (call.is('call', 'nextInt', 'nextLong')) editor.renameCall(call, method);
    }),
  );
}

/** The reader that the code called last before the end of a statement, or was given. */
export function readerName({ root }: SourceEditor, { to }: CodeNode): string {
  const names = root.descendants({ from: 0, to }).flatMap((node) => {
    if (node.is('variable') && node.part('type')?.is('type', 'JsonReader')) return writtenName(node);
    const receiver = node.is('call', 'beginObject', 'beginArray', 'nextName') ? node.part('receiver') : undefined;
    return receiver?.is('name') || receiver?.is('access') ? receiver.text : [];
  });
  return required(names.at(-1));
}

type LoopEdit = (editor: SourceEditor, body: CodeNode, reader: string) => void;

const lastIn = (body: CodeNode): CodeNode => required(body.parts('statement').at(-1));

function firstStatementOf(holder: CodeNode): CodeNode {
  const first = required(holder.part('statement'));
  return first.is('block') ? firstStatementOf(first) : first;
}

const LOOP_EDITS: readonly LoopEdit[] = [
  (editor, body, reader) =>
    editor.addDefaultBranch(required(body.descendants().find((node) => node.is('switch'))), `${reader}.skipValue()`),
  (editor, body, reader) => {
    const branch = required(body.descendants().find((node) => node.is('branch') && node.name === 'default'));
    editor.addStatementBefore(firstStatementOf(branch), `${reader}.skipValue()`);
  },
  (editor, body, reader) => editor.addElse(lastIn(body), `${reader}.skipValue()`),
  // This works whatever the loop looks like.
  (editor, body, reader) =>
    editor.addStatementAfter(
      lastIn(body),
      `if (${reader}.hasNext() && ${reader}.peek() != JsonToken.NAME) ${reader}.skipValue()`,
    ),
];

/** For a `nextName()` that meets a value which the loop has left. */
function skipFixes(at: CodeRange): Candidate[] {
  return LOOP_EDITS.map((edit) =>
    candidateAt('Skip the values of unknown names', at, (editor, node) => {
      required(node.descendants(at).some((each) => each.is('call', 'nextName')));
      edit(editor, required(node.closest('loop')?.part('body')), readerName(editor, node));
    }),
  );
}

/** The Java type, the parse of `text` and the zero of each kind that a reader gives. */
const KINDS: Readonly<Record<string, { type: string; parse?: string; zero: string }>> = {
  Int: { type: 'int', parse: 'Integer.parseInt', zero: '0' },
  Long: { type: 'long', parse: 'Long.parseLong', zero: '0L' },
  Double: { type: 'double', parse: 'Double.parseDouble', zero: '0.0' },
  Boolean: { type: 'boolean', zero: 'false' },
  String: { type: 'String', zero: '""' },
};

function javaHelper(kind: string): string {
  const { type, parse, zero } = KINDS[kind];
  const rest = parse
    ? `String text = reader.nextString().trim();\n    return text.isEmpty() ? ${zero} : ${parse}(text);`
    : `return reader.next${kind}();`;
  return `  static ${type} next${kind}(JsonReader reader) throws IOException {
    if (reader.peek() == JsonToken.NULL) {
      reader.nextNull();
      return ${kind === 'String' ? 'null' : zero};
    }
    ${parse ? `if (reader.peek() == JsonToken.NUMBER) return reader.next${kind}();\n    ` : ''}${rest}
  }`;
}

function kotlinHelper(kind: string): string {
  const { parse, zero } = KINDS[kind];
  const text = parse ? `\n    JsonToken.STRING -> nextString().trim().ifEmpty { "0" }.to${kind}()` : '';
  return `fun JsonReader.next${kind}OrDefault(): ${kind} = when (peek()) {
    JsonToken.NULL -> ${zero}.also { nextNull() }${text}
    else -> next${kind}()
}`;
}

/** For a `nextInt()` or its like that meets null or `""`. */
function tolerantCallFix(at: CodeRange, value: 'null' | '""'): Candidate {
  return candidateAt(`Let the call take ${code(value)}`, at, (editor, node, draft) => {
    const names = Object.keys(KINDS).map((kind) => `next${kind}`);
    const calls = node.descendants(at).filter((each) => each.is('call', ...names) && each.part('receiver'));
    const kinds = [...new Set(calls.map(({ name }) => name.slice('next'.length)))];
    const holder = draft.freshName('Tolerant');
    required(calls.length > 0);
    for (const call of calls) {
      if (editor.isJava) editor.replace(call, `${holder}.${call.name}(${receiverText(call)})`);
      else editor.renameCall(call, `${call.name}OrDefault`);
    }
    const helpers = kinds.map(editor.isJava ? javaHelper : kotlinHelper).join('\n\n');
    draft.homeOf(editor).append(editor.isJava ? `class ${holder} {\n${helpers}\n}` : helpers);
  });
}

function fallbackFor({ kind }: Accessor, editor: SourceEditor): string {
  if (kind.startsWith('Json')) return editor.instance(kind);
  if (kind.startsWith('Big')) return editor.isJava ? 'null' : `${kind}.ZERO`;
  return kind === 'String' && editor.isJava ? 'null' : required(zeroLiteral(kind));
}

/** Gives zero or null for an element that is absent or null, and with `orBlank` for a number that is `""`. */
const guard =
  (orBlank: boolean): AccessorEdit =>
  (editor, accessor) => {
    const { node, element, kind } = accessor;
    const testsBlank = orBlank && kind !== 'String' && SCALARS.includes(kind);
    const fallback = fallbackFor(accessor, editor);
    if (editor.isJava) {
      const blank = testsBlank ? ` || ${element}.getAsString().isEmpty()` : '';
      return `(${element} == null || ${element}.isJsonNull()${blank} ? ${fallback} : ${element}.getAs${kind}())`;
    }
    const value = `${element}?.takeUnless { it.isJsonNull${testsBlank ? ' || it.asString.isEmpty()' : ''} }?.as${kind}`;
    // `?.` shows that the result may be null.
    return isSafeCall(node) ? value : `(${value} ?: ${fallback})`;
  };

/** A test that the code has already is extended, if that is enough. */
function nullElementFixes(at: CodeRange, name: string): Candidate[] {
  const title = `Test for ${code('JsonNull')}`;
  const extending = (elementOf: (test: CodeNode) => string | undefined): Candidate =>
    candidateAt(title, at, (editor, node) => {
      const nodes = [...(node.closest('if')?.part('value')?.descendants() ?? []), ...node.descendants(at)];
      const test = required(nodes.findLast(elementOf));
      editor.insertAfter(test, ` && !${elementOf(test)}.isJsonNull${editor.isJava ? '()' : ''}`);
    });
  return [extending(testedForNull), extending(testedByHas), ...editAccessors(title, at, name, guard(false))];
}

function testedForNull(test: CodeNode): string | undefined {
  const [element, other] = test.is('operator', '!=') ? test.parts('operand') : [];
  return other?.text === 'null' && (element.is('name') || element.is('call', 'get')) ? element.text : undefined;
}

function testedByHas(test: CodeNode): string | undefined {
  const applies = test.is('call', 'has') && test.part('receiver') && !test.parent?.is('operator', '!');
  return applies ? `${receiverText(test)}.get(${test.part('argument')?.text})` : undefined;
}
