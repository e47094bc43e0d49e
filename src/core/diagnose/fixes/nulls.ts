import type { Recipe } from '../../infer/adapter-source.ts';
import type { JClass } from '../../jvm/class.ts';
import type { JField } from '../../jvm/member.ts';
import { Modifier } from '../../jvm/modifiers.ts';
import type { Finding } from '../finding.ts';
import { code } from '../wording.ts';
import { type Candidate, candidate, type Draft, required } from './draft.ts';
import { attachFactory, reachOf, registerFactory } from './edit-adapters.ts';
import { NULLABLE, retype, sheetOf } from './edit-fields.ts';
import { bracesAfter, matchesIn, separatorAt } from './source-scan.ts';
import { zeroLiteral } from './spelling.ts';

const NULL_KEEPS_DEFAULT: Recipe = {
  name: 'NullKeepsDefault',
  comment: 'Leaves out the members that are null, so that their fields keep their defaults.',
  java: {
    read: [
      'JsonElement json = trees.read(reader);',
      'if (json.isJsonObject()) json.getAsJsonObject().entrySet().removeIf(member -> member.getValue().isJsonNull());',
      'return plain.fromJsonTree(json);',
    ],
  },
  kotlin: {
    read: [
      'val json = trees.read(reader)',
      'if (json.isJsonObject) json.asJsonObject.entrySet().removeIf { it.value.isJsonNull }',
      'return plain.fromJsonTree(json)',
    ],
  },
};

const WITHOUT_NULLS: Recipe = {
  name: 'WithoutNulls',
  comment: 'Leaves the nulls out of an array.',
  java: {
    read: [
      'JsonArray kept = new JsonArray();',
      'for (JsonElement each : trees.read(reader).getAsJsonArray()) if (!each.isJsonNull()) kept.add(each);',
      'return plain.fromJsonTree(kept);',
    ],
  },
  kotlin: {
    read: [
      'val kept = JsonArray()',
      'for (each in trees.read(reader).asJsonArray) if (!each.isJsonNull) kept.add(each)',
      'return plain.fromJsonTree(kept)',
    ],
  },
};

const EMPTY_VALUES: Readonly<Record<string, string | undefined>> = {
  List: 'emptyList()',
  Collection: 'emptyList()',
  Set: 'emptySet()',
  Map: 'emptyMap()',
  MutableList: 'mutableListOf()',
  MutableSet: 'mutableSetOf()',
  MutableMap: 'mutableMapOf()',
  ArrayList: 'ArrayList()',
  Array: 'emptyArray()',
};

/** For a null that a field or an element should not get. */
export function nullFixes({ cause, target }: Finding): Candidate[] {
  const { field, role } = target;
  const allowNull = candidate('Let the type hold null', (draft) => retype(draft, target, NULLABLE));
  if (role !== 'field')
    return [
      candidate('Leave the nulls out of the array', (draft) => attachFactory(draft, required(field), WITHOUT_NULLS)),
      allowNull,
    ];
  const keepDefault = candidate('Keep the default when the member is null', (draft) =>
    registerFactory(draft, NULL_KEEPS_DEFAULT, reachOf(required(field).owner)),
  );
  if (cause.kind === 'null-over-default') return [keepDefault];
  return cause.kind === 'null-in-non-null' && field?.source?.initializer ? [keepDefault, allowNull] : [allowNull];
}

/** For fields whose initial values are lost, or that are left null against their type. */
export function defaultFixes(cls: JClass, fields: readonly JField[]): Candidate[] {
  const isKotlin = fields.some(({ source }) => source?.isNullable !== undefined);
  if (!isKotlin) {
    const isInner = cls.nesting === 'member' && !(cls.modifiers & Modifier.static);
    return isInner
      ? [candidate(`Make ${code(cls.simpleName)} static`, (draft) => makeStatic(draft, cls))]
      : [candidate('Add a constructor without arguments', (draft) => addConstructor(draft, cls))];
  }
  const makeNullable = candidate(fields.length > 1 ? 'Make the types nullable' : 'Make the type nullable', (draft) => {
    for (const field of fields) retype(draft, { role: 'field', field, type: field.type }, NULLABLE);
  });
  return [makeNullable, candidate('Give every parameter a default', (draft) => giveDefaults(draft, cls))];
}

/** Only then does Kotlin make a constructor without arguments. */
function giveDefaults(draft: Draft, cls: JClass): void {
  for (const field of cls.fields.filter(({ source }) => source?.isParameter && !source.initializer)) {
    const sheet = sheetOf(draft, field);
    const type = required(field.source?.type);
    const written = sheet.text.slice(type.from, type.to);
    const value = written.endsWith('?') ? 'null' : (zeroLiteral(written) ?? EMPTY_VALUES[written.replace(/<.*/s, '')]);
    sheet.insert(type.to, value ? ` = ${value}` : '? = null');
  }
}

function makeStatic(draft: Draft, cls: JClass): void {
  const { file, from } = required(cls.at);
  const sheet = draft.sheet(file);
  sheet.insert(required(matchesIn(sheet.masked, /\bclass\b/g, { from: 0, to: from }).at(-1)).from, 'static ');
}

function addConstructor(draft: Draft, cls: JClass): void {
  const name = required(cls.at);
  const sheet = draft.sheet(name.file);
  const blanks = cls.fields.filter(
    ({ modifiers, isStatic, source }) => modifiers & Modifier.final && !isStatic && source && !source.initializer,
  );
  const zeroOf = ({ type }: JField): string =>
    type.erasure.isPrimitive ? (zeroLiteral(type.typeName) ?? '0') : 'null';
  const body = blanks.map((field) => ` this.${field.name} = ${zeroOf(field)};`).join('');
  const last = cls.fields.findLast(({ source }) => source)?.source?.declaration;
  const offset = last?.to ?? required(bracesAfter(sheet.masked, name.to)).from + 1;
  const separator = last ? separatorAt(sheet.text, last.from).replace('\n', '\n\n') : ' ';
  sheet.insert(offset, `${separator}${cls.simpleName}() {${body}${body && ' '}}`);
}
