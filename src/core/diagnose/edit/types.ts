import type { CodeNode, Span } from '../../code/code-node.ts';
import { classesIn, isUsers } from '../../code/types/classes.ts';
import type { JField } from '../../jvm/member.ts';
import { type JType, TypeVariable } from '../../jvm/types.ts';
import type { Target } from '../finding.ts';
import { code } from '../phrases.ts';
import { BOXES, languageOfField, namesOf, primitiveName, spellType, zeroLiteral } from '../spelling.ts';
import { setBoundType } from './bound-type.ts';
import { type Candidate, candidate, required } from './candidate.ts';
import type { Declaration } from './declaration.ts';
import type { Draft } from './draft.ts';
import { editorOf, isUnboxed, isUsedAsNonNull } from './fields.ts';
import type { SourceEditor } from './source-editor.ts';
import { isSpelled, nonNull, rawName, withoutMark } from './type-nodes.ts';

/** Given the type as it is written, gives the new one. Java names a number by its box; it is unboxed where it was. */
export type Respell = (written: string, editor: SourceEditor) => string;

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
  BigDecimal: 'BigDecimal.ZERO',
  BigInteger: 'BigInteger.ZERO',
  JsonElement: 'JsonNull.INSTANCE',
};

/** Lets a value be null: a box for a Java primitive, a `?` in Kotlin. */
export const NULLABLE: Respell = (written, { isJava }) => (isJava ? (BOXES.get(written) ?? written) : `${written}?`);

export function targetOf(field: JField): Target {
  return { role: 'field', field, type: field.type, language: languageOfField(field) };
}

/** What a Kotlin property of this type can start with. */
export function kotlinDefault(typeText: string): string | undefined {
  return typeText.endsWith('?') ? 'null' : (zeroLiteral(typeText) ?? EMPTY_VALUES[rawName(typeText)]);
}

/**
 * Changes the type that a value is read as: in its field's declaration, or else in the type that is bound.
 * @param access If the new type wraps the old, what leads from the one to the other, such as `.data`.
 */
export function retype(draft: Draft, target: Target, respell: Respell, access = ''): void {
  const { field } = target;
  if (target.type) draft.concerns(target.type);
  const isWhole = target.role === 'field' && !(field?.type instanceof TypeVariable);
  const inField = field && respellPart(declaredType(draft, field), isWhole, target, respell, editorOf(draft, field));
  if (field && inField) return setFieldType(draft, field, inField);
  // The field's type is a type variable, or there is no field.
  const isRoot = !field && target.role === 'root';
  const bound = respellPart(draft.examination.subject.type, isRoot, target, respell, editorBeside(draft, target));
  setBoundType(draft, required(bound), isRoot ? access : '');
}

/** `type` is in the target's language, where Java names a number by its box. `verb` starts the title. */
export function changeType(target: Target, type: string, verb = 'Change'): Candidate {
  const isPrimitive = target.language === 'java' && target.type?.erasure.isPrimitive;
  return candidate(`${verb} the type to ${code(isPrimitive ? primitiveName(type) : type)}`, (draft) =>
    retype(draft, target, () => type),
  );
}

export const asMapOf = (target: Target, value: JType): Candidate =>
  changeType(target, `Map<String, ${spellType(value, target.language)}>`);

/** A way out for one field. For a whole document it would be no binding at all. */
export function keepAs(target: Target, name: 'String' | 'JsonElement'): Candidate {
  return candidate(`Keep it as a ${code(name)}`, (draft) =>
    retype(draft, required(target.role !== 'root' && target), () => name),
  );
}

/** New classes go beside the one that they are about, if its file is in the language of the bound type. */
function editorBeside(draft: Draft, { type }: Target): SourceEditor {
  const first = draft.editor();
  const at = type && classesIn(type).findLast(isUsers)?.at;
  const own = at && draft.homeOf(draft.editor(at.file));
  return own?.language === first.language ? own : first;
}

function declaredType(draft: Draft, field: JField): string {
  const { type, editor } = draft.declarationOf(field);
  return type?.text ?? spellType(field.type, editor.language);
}

function respellPart(
  whole: string,
  isWhole: boolean,
  target: Target,
  respell: Respell,
  editor: SourceEditor,
): string | undefined {
  const span = isWhole ? { from: 0, to: nonNull(whole).length } : partOf(editor.parseType(whole), target);
  if (!span) return undefined;
  const written = whole.slice(span.from, span.to);
  const respelled = respell(written, editor);
  const staysPrimitive = editor.isJava && BOXES.has(written) && respelled !== BOXES.get(written);
  const part = staysPrimitive ? primitiveName(respelled) : respelled;
  return (whole.slice(0, span.from) + part + whole.slice(span.to)).replaceAll('??', '?');
}

/** Its place in the text of `whole`. `Map<String, Integer>` holds the values' type last, and the keys' first. */
function partOf(whole: CodeNode | undefined, { type, role }: Target): Span | undefined {
  const names = namesOf(required(type).erasure);
  const named = whole?.descendants().filter((node) => node.is('type', ...names));
  const part = named?.at(role === 'key' ? 0 : -1);
  return whole && part && { from: part.from - whole.from, to: withoutMark(part).to - whole.from };
}

/** Also changes what must go with it. */
export function setFieldType(draft: Draft, field: JField, typeText: string): void {
  const declaration = draft.declarationOf(field);
  const old = declaredType(draft, field);
  declaration.setType(typeText);
  if (primitiveName(rawName(old)) !== primitiveName(rawName(typeText))) refitValue(declaration, typeText);
  if (declaration.editor.isJava) {
    required(!(BOXES.get(old) === typeText && isUnboxed(draft, field)));
    return retypeAccessors(declaration, old, typeText);
  }
  const gainsNull = typeText.split('?').length > old.split('?').length;
  required(!(gainsNull && isUsedAsNonNull(draft, field)));
  const cannotBeLate = typeText.endsWith('?') || ['Int', 'Long', 'Double', 'Boolean'].includes(typeText);
  if (cannotBeLate && declaration.removeModifier('lateinit')) declaration.setValue(required(kotlinDefault(typeText)));
}

/** The getter, the setter, and the parameters that have the field's name. */
function retypeAccessors({ node, editor }: Declaration, old: string, typeText: string): void {
  const methods = (node.closest('class')?.parts('member') ?? []).filter((member) => member.is('method'));
  for (const method of methods) {
    const isAccessor = (prefix: string): boolean => method.name.toLowerCase() === prefix + node.name.toLowerCase();
    const parameters = method.parts('parameter').filter(({ name }) => name === node.name || isAccessor('set'));
    for (const typed of isAccessor('get') || isAccessor('is') ? [method] : parameters) {
      const type = typed.part('type');
      if (type && isSpelled(type, old)) editor.replace(type, typeText);
    }
  }
}

/** A whole number keeps its value. */
function refitValue(declaration: Declaration, typeText: string): void {
  const value = declaration.node.part('value');
  if (!value || value.text === 'null') return;
  const zero = zeroLiteral(nonNull(typeText));
  if (value.is('integer') && zero === '""') return declaration.setValue(`"${value.name}"`);
  if (value.is('integer') && zero?.startsWith('0')) return declaration.setValue(zero.replace('0', value.name));
  declaration.setValue(zero ?? (declaration.editor.isJava ? 'null' : required(kotlinDefault(typeText))));
}
