// Fixes that make what is written agree with what was read.
import type { CodeNode } from '../../../code/code-node.ts';
import { fieldNameFor } from '../../../infer/names.ts';
import type { JField } from '../../../jvm/member.ts';
import { JObject } from '../../../jvm/object.ts';
import type { PathStep } from '../../../stream/location.ts';
import { factoryFix } from '../../edit/adapters.ts';
import { type Candidate, candidate, required } from '../../edit/candidate.ts';
import type { Draft } from '../../edit/draft.ts';
import { receiverText, type SourceEditor, writtenName } from '../../edit/source-editor.ts';
import { bindableFieldsOf } from '../../fields.ts';
import { essenceOf } from '../../names.ts';
import type { Given, Writing } from '../../observe/writing.ts';
import { code } from '../../phrases.ts';
import { writingRecipe } from './writing.ts';

/** The members of an object that have the value of one that is lost. */
export function renamesIn({ lost, parts }: Writing): { read: string; written: string }[] {
  const added = parts.filter(({ given, written }) => !given && typeof written.step === 'string');
  return [...lost].flatMap(([read, { token, text }]) => {
    const alike = added.filter(({ written }) => written.token === token && written.text === text);
    return alike.length === 1 ? { read: String(read), written: String(alike[0].written.step) } : [];
  });
}

export function agreeingFixes(writing: Writing): Candidate[] {
  if (writing.written.reflected && writing.given?.text !== undefined) return scalarFixes(writing);
  if (writing.written.reflected) return [...writing.lost].map(([step, given]) => fieldFix(writing, step, given));
  const renames = renamesIn(writing);
  if (renames.length > 0) return [renameFix(writing, renames)];
  const changed = [writing, ...writing.parts].find(
    ({ given, written }) => given?.text !== undefined && (given.token !== written.token || given.text !== written.text),
  );
  return changed ? conversionFixes(changed, writing) : [forgottenFix(writing)];
}

/** For a class that is read from a string or a number, and written by its fields. One of those may be that value. */
function scalarFixes({ written: { reflected, parts }, given }: Writing): Candidate[] {
  const cls = required(reflected?.cls);
  const fix = (java: string, kotlin: string): Candidate =>
    factoryFix(
      `Write a ${code(cls.simpleName)} in the form that is read`,
      writingRecipe(
        `${cls.simpleName}Writer`,
        `Writes a ${cls.simpleName} as the one value that it is read from.`,
        ['if (value == null) writer.nullValue();', `else ${java};`],
        [`if (value == null) writer.nullValue() else ${kotlin}`],
      ),
      cls,
    );
  const byPart = parts
    .filter(({ text, step }) => text === given?.text && /^\w+$/.test(String(step)))
    .map(({ step }) => {
      const part = `plain.toJsonTree(value).getAsJsonObject().get("${step}")`;
      const call = given?.token === 'STRING' ? `writer.value(${part}.getAsString())` : `trees.write(writer, ${part})`;
      return fix(call, call);
    });
  return [...byPart, fix('writer.value(value.toString())', 'writer.value(value.toString())')];
}

/** `write` or `serialize`, or else a serializer that is a lambda. */
function writerOf(draft: Draft, { author }: Writing): { editor: SourceEditor; method: CodeNode } {
  const { editor, node } = draft.codeAt(required(author?.adapter.code));
  const owner = node.part('member') ? node : node.closest('class', 'call');
  return { editor, method: owner?.parts('member').find((each) => each.is('method', 'write', 'serialize')) ?? node };
}

function renameFix(writing: Writing, renames: ReturnType<typeof renamesIn>): Candidate {
  return candidate(`Write ${renames.map(({ read }) => code(read)).join(', ')}, as it is read`, (draft) => {
    const { editor, method } = writerOf(draft, writing);
    const names = method.calls('name', 'add', 'addProperty').flatMap((call) => call.part('argument') ?? []);
    for (const { read, written } of renames)
      editor.replace(required(names.find(({ text }) => text === editor.literal(written))), editor.literal(read));
  });
}

/** Other forms of a value, in Java and in Kotlin. `@` is the expression that is written, and `#` its receiver. */
const FORMS: readonly (readonly [java: string, kotlin: string])[] = [
  ['@ ? 1 : 0', 'if (@) 1 else 0'],
  ['@ != 0', '@ != 0'],
  ['String.valueOf(@)', '@.toString()'],
  ['#', '#'],
  ['#.name()', '#.name'],
  ['#.ordinal()', '#.ordinal'],
  ['#.getTime()', '#.time'],
  ['#.getTime() / 1000', '#.time / 1000'],
  ['#.toEpochMilli()', '#.toEpochMilli()'],
  ['#.getEpochSecond()', '#.epochSecond'],
];

/** The proof keeps only a form that gives the input's own text. */
function conversionFixes({ written, given }: Writing, whole: Writing): Candidate[] {
  const fields = fieldsOf(whole).map(({ name }) => [`#.${name}`, `#.${name}`] as const);
  const words = ['"yes" "no"', '"Y" "N"', '"on" "off"', '"1" "0"']
    .filter((pair) => pair.includes(`"${given?.text}"`))
    .map((pair) => pair.split(' '))
    .map(([yes, no]) => [`@ ? ${yes} : ${no}`, `if (@) ${yes} else ${no}`] as const);
  return [...words, ...FORMS, ...fields].map((form) =>
    candidate('Write the value in the form that is read', (draft) => {
      const { editor, method } = writerOf(draft, whole);
      const old = required(expressionFor(written.step, whole.written === written, method, editor));
      const receiver = old.part('receiver') ? receiverText(old) : old.text;
      const operand = old.is('operator') || old.is('if') || old.is('other') ? `(${old.text})` : old.text;
      editor.replace(
        old,
        form[Number(!editor.isJava)].replace(/[@#]/, (mark) => (mark === '@' ? operand : receiver)),
      );
    }),
  );
}

function expressionFor(name: unknown, isWhole: boolean, method: CodeNode, editor: SourceEditor): CodeNode | undefined {
  if (isWhole) return method.calls('value', 'JsonPrimitive').at(-1)?.part('argument');
  const isNamed = (call: CodeNode | undefined): boolean =>
    call?.part('argument')?.text === editor.literal(String(name));
  const calls = method.calls('name', 'value', 'addProperty').sort((a, b) => a.to - b.to);
  const index = calls.findIndex((call) => !call.is('call', 'value') && isNamed(call));
  return calls[index]?.is('call', 'name') ? calls[index + 1]?.part('argument') : calls[index]?.parts('argument')[1];
}

const fieldsOf = ({ value }: Writing): JField[] =>
  value instanceof JObject && value.cls.origin === 'source' ? bindableFieldsOf(value.cls) : [];

/** For members that are read into fields, and never written. */
export function forgottenFix(writing: Writing): Candidate {
  const forgotten = [...writing.lost.keys()].map(String).flatMap((name) => {
    const field = fieldsOf(writing).find((each) => essenceOf(each.name) === essenceOf(name));
    return field ? { name, field } : [];
  });
  return candidate(`Write ${forgotten.map(({ name }) => code(name)).join(', ')} too`, (draft) => {
    const { editor, method } = writerOf(draft, writing);
    const parameters = method.parts('parameter').map(writtenName);
    const last = required(method.calls('name', 'add', 'addProperty').at(-1));
    const statement = required([last, ...last.ancestors()].find(({ parent }) => parent === method.part('body')));
    for (const { name, field } of forgotten) {
      const [literal, part] = [editor.literal(name), `${parameters[Number(method.name === 'write')]}.${field.name}`];
      const call =
        method.name === 'write'
          ? `${parameters[0]}.name(${literal}).value(${part})`
          : `${receiverText(last)}.addProperty(${literal}, ${part})`;
      editor.addStatementAfter(statement, call);
    }
  });
}

/** For a member that no field takes. A `JsonElement` keeps every digit. */
export function fieldFix({ written }: Writing, step: PathStep, { token }: Given): Candidate {
  return candidate(`Add a field for ${code(String(step))}`, (draft) => {
    const { editor, node } = draft.declarationOf(required(written.reflected?.cls));
    const name = required(typeof step === 'string' && step);
    const field = fieldNameFor(name);
    const type = token === 'STRING' ? 'String' : token === 'BOOLEAN' ? 'Boolean' : 'JsonElement';
    const head = field === name ? '' : `@SerializedName(${editor.literal(name)}) `;
    const last = node.parts('parameter').at(-1);
    if (editor.isJava) editor.addMember(node, `${head}${type} ${field};`);
    else if (last) editor.addConstantsAfter(last, [`${head}val ${field}: ${type}? = null`]);
    else editor.addMember(node, `${head}var ${field}: ${type}? = null`);
  });
}
