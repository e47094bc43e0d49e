import type { CodeNode } from '../../code/code-node.ts';
import { capitalized } from '../../common/words.ts';
import type { JField } from '../../jvm/member.ts';
import { declaredNameOf, gsonAnnotation, isDelegate, namesUnder } from '../fields.ts';
import { code } from '../phrases.ts';
import { BOXES } from '../spelling.ts';
import { type Candidate, candidate, required } from './candidate.ts';
import type { Draft } from './draft.ts';
import { isSafeCall, type SourceEditor } from './source-editor.ts';

export const editorOf = (draft: Draft, field: JField): SourceEditor => draft.declarationOf(field).editor;

/** Adds an annotation to a field, in place of any of Gson's of that name. */
export function annotate(draft: Draft, field: JField, name: string, elements?: string): void {
  const code = `@${name}${elements === undefined ? '' : `(${elements})`}`;
  const old = gsonAnnotation(field, name)?.at;
  if (old) draft.declarationOf(field).replace(old, code);
  else draft.declarationOf(field).annotate(code);
}

/** `names` replace the field's JSON names, or follow them, or as successors go before them. The first of all is written. */
export function addJsonNames(
  draft: Draft,
  field: JField,
  names: readonly string[],
  as: 'name' | 'alternates' | 'successor',
): void {
  const editor = editorOf(draft, field);
  const own = as === 'name' ? [] : namesUnder(field.isEnumConstant ? undefined : draft.examination.gson, field);
  const [first, ...others] = (as === 'successor' ? [...names, ...own] : [...own, ...names]).map((name) =>
    editor.literal(name),
  );
  const [open, close] = editor.isJava ? '{}' : '[]';
  annotate(
    draft,
    field,
    'SerializedName',
    others.length > 0 ? `value = ${first}, alternate = ${open}${others.join(', ')}${close}` : first,
  );
}

export function removeAnnotation(draft: Draft, field: JField, name: string): void {
  draft.declarationOf(field).removePart(required(gsonAnnotation(field, name)?.at));
}

/** Takes a keyword out of a field's declaration. Kotlin's `@Transient` counts as `transient`. */
export function removeModifier(draft: Draft, field: JField, word: string): void {
  const declaration = draft.declarationOf(field);
  const isAnnotation = word === 'transient' && !declaration.editor.isJava;
  const annotation = isAnnotation && declaration.annotations.find((each) => each.is('annotation', 'Transient'));
  if (annotation) declaration.removePart(annotation);
  else declaration.removeModifier(word);
}

export function makeTransient(draft: Draft, field: JField): void {
  const declaration = draft.declarationOf(field);
  if (declaration.editor.isJava) declaration.addModifier('transient');
  else declaration.annotate(isDelegate(field) ? '@delegate:Transient' : '@Transient');
}

export function transientFix(field: JField): Candidate {
  return candidate(`Make ${code(declaredNameOf(field))} transient`, (draft) => makeTransient(draft, field));
}

/** Whether making a Kotlin property nullable could stop other code from compiling. In doubt, it could. */
export function isUsedAsNonNull(draft: Draft, field: JField): boolean {
  const declaration = draft.declarationOf(field);
  if (declaration.hasModifier('override') || declaration.hasModifier('open')) return true;
  const files = draft.editorsWith(field.name, 'kotlin');
  const uses = [
    ...files.flatMap(({ root }) => root.descendants()).filter((node) => node.is('access', field.name)),
    ...(declaration.node.closest('class')?.descendants() ?? []).filter((node) => node.is('name', field.name)),
  ];
  return !uses.every(mayBeNull);
}

/** Whether Java code computes with a field or its getter, so that a null in a box would throw there. */
export function isUnboxed(draft: Draft, field: JField): boolean {
  const { node: declared } = draft.declarationOf(field);
  const suffix = capitalized(field.name);
  const getters = [field.name, `get${suffix}`, `is${suffix}`];
  const editors = new Set([field.name, suffix].flatMap((word) => draft.editorsWith(word, 'java')));
  const isElsewhere = ({ root }: SourceEditor): boolean => !root.text.includes(field.owner.simpleName);
  const uses = [
    ...[...editors]
      .flatMap((editor) => (isElsewhere(editor) ? [] : editor.root.descendants()))
      .filter((node) => node.is('access', field.name) || (node.is('call', ...getters) && !node.part('argument'))),
    ...(declared.closest('class')?.descendants() ?? []).filter((node) => node.is('name', field.name)),
  ];
  return uses.some(needsPrimitive);
}

function needsPrimitive(use: CodeNode): boolean {
  const user = required(use.parent);
  if (user.is('variable')) return BOXES.has(user.part('type')?.name ?? '');
  if (!user.is('operator')) return use.role === 'value' && (user.is('if') || user.is('loop') || user.is('switch'));
  const isText = (node: CodeNode): boolean =>
    node.is('string') || (node.is('operator', '+') && node.parts('operand').some(isText));
  const isEquality = user.is('operator', '==', '!=');
  if (isEquality)
    return user.parts('operand').some((each) => each.is('integer') || ['true', 'false'].includes(each.text));
  return user.name !== '=' && !isText(user);
}

function mayBeNull(use: CodeNode): boolean {
  const user = required(use.parent);
  if (use.role === 'receiver')
    return isSafeCall(user) || user.is('call', 'orEmpty', 'isNullOrEmpty', 'isNullOrBlank', 'toString');
  if (user.is('string') || user.is('call', 'print', 'println')) return true;
  if (!user.is('operator')) return false;
  const [first] = user.parts('operand');
  if (user.name === '+') return first.is('string') || (use !== first && mayBeNull(user));
  return ['==', '!=', '===', '!==', '!!'].includes(user.name) || (use === first && ['?:', '='].includes(user.name));
}
