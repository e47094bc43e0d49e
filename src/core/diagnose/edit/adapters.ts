import type { Language } from '../../code/language.ts';
import { adapterSource, factorySource, type Recipe } from '../../infer/adapter-source.ts';
import { JClass } from '../../jvm/class.ts';
import type { JField } from '../../jvm/member.ts';
import { boxedClass, unboxedClass } from '../../jvm/primitives.ts';
import { gsonAnnotation } from '../fields.ts';
import type { Target } from '../finding.ts';
import { code } from '../phrases.ts';
import { spellDeclared, spellType } from '../spelling.ts';
import { type Candidate, candidate, required } from './candidate.ts';
import type { Draft } from './draft.ts';
import { annotate, editorOf } from './fields.ts';
import { configureGson } from './gson.ts';
import type { SourceEditor } from './source-editor.ts';
import { NULLABLE, retype } from './types.ts';

/** The types that a registered factory takes. */
export interface Reach {
  /** As in "for every number". */
  name(language: Language): string;
  /** The condition on `type` under which it passes. */
  passesIf(language: Language): string;
  /** The class that the condition names, if there is just one. */
  readonly cls?: JClass;
}

/** The expression for a class, where Kotlin's `Int` must say which of the two it means. */
export function classExpression(cls: JClass, language: Language): string {
  if (language === 'java') return `${cls.isPrimitive ? cls.name : spellType(cls, language)}.class`;
  const suffix = cls.isPrimitive ? 'javaPrimitiveType' : unboxedClass(cls).isPrimitive ? 'javaObjectType' : 'java';
  return `${spellType(cls, language)}::class.${suffix}`;
}

/** A class, and its primitive or its box with it. */
const withTwin = (cls: JClass): JClass[] => [...new Set([unboxedClass(cls), boxedClass(cls)])];

export const rawTypeOf = (language: Language): string => (language === 'java' ? 'type.getRawType()' : 'type.rawType');

export function reachOf(cls: JClass): Reach {
  const classes = withTwin(cls);
  return {
    cls,
    name: (language) => [...new Set(classes.map((each) => code(spellDeclared(each, language))))].join(' and '),
    passesIf: (language) =>
      classes.map((each) => `${rawTypeOf(language)} != ${classExpression(each, language)}`).join(' && '),
  };
}

/** Adds a recipe's class to a file, and returns the name that it has got. A factory to be registered needs a `reach`. */
export function declareFactory(draft: Draft, editor: SourceEditor, recipe: Recipe, reach?: Reach): string {
  const name = draft.freshName(recipe.name);
  editor.append(factorySource({ ...recipe, name }, editor.language, reach?.passesIf(editor.language)));
  return name;
}

/** A class, or a name that is the same in both languages. */
type Adapted = JClass | string;

function declareAdapter(draft: Draft, editor: SourceEditor, recipe: Recipe, type: Adapted): string {
  const { language } = editor;
  const name = draft.freshName(recipe.name);
  editor.append(
    adapterSource({ ...recipe, name }, language, typeof type === 'string' ? type : spellType(type, language)),
  );
  return name;
}

const inAnnotation = (name: string, { isJava }: SourceEditor): string => name + (isJava ? '.class' : '::class');

/** Names a recipe on one field: as a factory, or else as an adapter for `type`. */
export function attach(draft: Draft, field: JField, recipe: Recipe, type?: Adapted): void {
  const editor = editorOf(draft, field);
  draft.concerns(field.type);
  const name = type ? declareAdapter(draft, editor, recipe, type) : declareFactory(draft, editor, recipe);
  annotate(draft, field, 'JsonAdapter', inAnnotation(name, editor));
}

/** Names a factory on a class of the user's, so that it needs no change to any `Gson`. Subclasses do not inherit it. */
export function attachToClass(draft: Draft, cls: JClass, recipe: Recipe): void {
  required(!gsonAnnotation(cls, 'JsonAdapter'));
  const declaration = draft.declarationOf(cls);
  const { editor } = declaration;
  draft.concerns(cls);
  declaration.annotate(`@JsonAdapter(${inAnnotation(declareFactory(draft, editor, recipe, reachOf(cls)), editor)})`);
}

export function registerFactory(draft: Draft, recipe: Recipe, reach: Reach): void {
  if (reach.cls) draft.concerns(reach.cls);
  configureGson(
    draft,
    ({ editor, home }) => `registerTypeAdapterFactory(${editor.instance(declareFactory(draft, home, recipe, reach))})`,
  );
}

/** Registers each adapter for its class, and for that class's primitive or box. */
export function registerAdapters(draft: Draft, adapters: readonly { recipe: Recipe; cls: JClass }[]): void {
  configureGson(draft, ({ editor, home }) =>
    adapters.flatMap(({ recipe, cls }) => {
      draft.concerns(cls);
      const adapter = `${editor.instance(declareAdapter(draft, home, recipe, cls))}.nullSafe()`;
      return withTwin(cls).map((each) => `registerTypeAdapter(${classExpression(each, editor.language)}, ${adapter})`);
    }),
  );
}

export const factoryFix = (title: string, recipe: Recipe, reach: Reach | JClass): Candidate =>
  candidate(title, (draft) => registerFactory(draft, recipe, reach instanceof JClass ? reachOf(reach) : reach));

export const ownField = ({ role, field }: Target): JField => required(role === 'field' && field);

/** A factory for the one field, and for every value of its type or of `reach`. `action` starts the titles. */
export function byFactory(
  action: string,
  recipe: Recipe,
  target: Target,
  reach = reachOf(required(target.type).erasure),
): Candidate[] {
  return [
    candidate(`${action} in this field`, (draft) => attach(draft, ownField(target), recipe)),
    factoryFix(`${action} for every ${reach.name(target.language)}`, recipe, reach),
  ];
}

/** Likewise for a factory that gives null. In the one field, the type is first made one that can hold that. */
export function asNullByFactory(action: string, recipe: Recipe, target: Target, reach?: Reach): Candidate[] {
  const [here, everywhere] = byFactory(action, recipe, target, reach);
  const refusesNull = target.type?.erasure.isPrimitive || target.field?.source?.isNullable === false;
  const nullableHere = candidate(here.title, (draft) => {
    if (refusesNull) retype(draft, target, NULLABLE);
    here.write(draft);
  });
  return [nullableHere, everywhere];
}

/** Likewise for an adapter of the target's own class. */
export function byAdapter(action: string, recipe: Recipe, target: Target): Candidate[] {
  const cls = required(target.type).erasure;
  return [
    candidate(`${action} in this field`, (draft) => attach(draft, ownField(target), recipe, cls)),
    candidate(`${action} for every ${reachOf(cls).name(target.language)}`, (draft) =>
      registerAdapters(draft, [{ recipe, cls }]),
    ),
  ];
}
