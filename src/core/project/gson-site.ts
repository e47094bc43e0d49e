import type { CodeNode } from '../code/code-node.ts';
import type { Ir } from '../code/ir/nodes.ts';
import { nodesIn } from '../code/ir/walk.ts';
import type { Language } from '../code/language.ts';
import { isUsersConcrete, ownerName, sourceName } from '../code/types/classes.ts';
import { Modifier } from '../jvm/modifiers.ts';
import { type CodeRange, Refusal } from '../jvm/refusal.ts';
import type { JType } from '../jvm/types.ts';
import type { Bodies } from './bodies.ts';
import { makesGson } from './flow.ts';
import type { ProjectGson } from './gsons.ts';
import { providersOf } from './injection.ts';
import type { Project } from './project.ts';

const MOST_NESTED = 4;

/** Statements that end in an expression for a `Gson`. */
export interface GsonRecipe {
  readonly statements: readonly string[];
  readonly expression: string;
}

/** The code that makes a `Gson`, in the form in which a test or a reproduction can repeat it. */
export interface GsonSite {
  readonly at: CodeRange;
  /** `textAt` gives the code in a range. */
  recipe(textAt: (at: CodeRange) => string): GsonRecipe;
  /** The class whose member holds it, spelled as in source, and the offset at which that member starts. */
  readonly home?: { readonly className: string; readonly memberFrom: number; readonly needsInstance: boolean };
  /** Its class takes arguments, and it uses nothing of that class's objects. */
  readonly isBetterAlone?: boolean;
}

/** @throws Refusal if the code needs what only the running app has. */
export function gsonSiteOf({ slices, field, isLoose, name }: ProjectGson, { bodies }: Project): GsonSite {
  const { body, node, before, inputs, namesInstanceConstant } = slices[slices.length - 1];
  const at = body.placeOf(node) as CodeRange;
  const around = (range: CodeRange): CodeNode[] => bodies.syntaxAround(range).reverse();
  const member = around(at).find(({ role }) => role === 'member');
  const isField = field !== undefined && member?.kind !== 'method';
  const isJava = bodies.unitOf(at)?.language === 'java';
  const parameters = (isField ? [] : inputs.filter((local) => local !== body.self)).map((local) => {
    const made = local.name && !local.whenOmitted && creationOf(local.type, isJava, bodies);
    if (!made) throw new Refusal('missing', `A test cannot make ${name}, which needs the parameters of its method`, at);
    return isJava ? `${sourceName(local.type.erasure)} ${local.name} = ${made};` : `val ${local.name} = ${made}`;
  });
  const setup = before
    .flatMap((code) => nodesIn(code, ({ kind }) => kind === 'block'))
    .flatMap((each: Ir) =>
      each.kind === 'statement' ? (around(each.at).find(({ role }) => role === 'statement') ?? []) : [],
    )
    .filter((each, index, all) => all.indexOf(each) === index && each.to <= at.from && each.from >= (member?.from ?? 0))
    .filter(({ kind, parent }) => kind !== 'class' && (parent?.kind !== 'file' || body.routine?.kind === 'statements'));
  const recipe: GsonSite['recipe'] = (textAt) =>
    isField
      ? { statements: [], expression: field.name }
      : {
          statements: [...parameters, ...setup.map(({ from, to }) => textAt({ ...at, from, to }))],
          expression: textAt(at) + (slices.length > 1 || makesGson(node) ? '' : '.create()'),
        };
  const owner = body.routine?.owner;
  if (isLoose || !member || !owner) return { at, recipe };
  const isObject = owner.constructors.every(({ modifiers }) => modifiers & Modifier.private);
  const usesInstance = isField
    ? !field.isStatic
    : (inputs.length > parameters.length || namesInstanceConstant) && !isObject;
  // A Kotlin class has no static methods.
  const needsInstance = usesInstance || (!isJava && !isField && !isObject);
  const isConstructible = owner.constructors.some(({ parameterTypes }) => parameterTypes.length === 0);
  const home = { className: ownerName(owner), memberFrom: member.from, needsInstance };
  return { at, recipe, home, isBetterAlone: needsInstance && !usesInstance && !isConstructible };
}

/** The expression for what would be injected, if constructors alone make it. */
function creationOf(type: JType, isJava: boolean, bodies: Bodies, depth = 0): string | undefined {
  const cls = type.erasure;
  if (!isUsersConcrete(cls) || type !== cls || depth > MOST_NESTED || cls.constructors.length !== 1) return undefined;
  const [{ modifiers, parameterTypes }] = cls.constructors;
  if (modifiers & Modifier.private || providersOf(bodies, type, undefined).length > 0) return undefined;
  const parts = parameterTypes.map((each) => creationOf(each, isJava, bodies, depth + 1));
  return parts.includes(undefined) ? undefined : `${isJava ? 'new ' : ''}${sourceName(cls)}(${parts.join(', ')})`;
}

/** The blank space before a member, which `textBefore` ends in. */
export const indentAfter = (textBefore: string): string =>
  textBefore.slice(textBefore.trimEnd().length).split('\n').at(-1) ?? '';

/** A member that follows a recipe. Its first line is not indented. */
export function gsonMethod(
  language: Language,
  name: string,
  recipe: GsonRecipe,
  needsInstance = false,
  indent = '  ',
): string {
  const isJava = language === 'java';
  const header = isJava
    ? `public ${needsInstance ? '' : 'static '}Gson ${name}() throws Exception`
    : `fun ${name}(): Gson`;
  const lines = [...recipe.statements, `return ${recipe.expression}${isJava ? ';' : ''}`];
  return `${header} {\n${lines.map((line) => `${indent}${indent}${line}\n`).join('')}${indent}}`;
}
