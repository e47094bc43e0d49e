import type { ClassPath } from '../../front-end.ts';
import { mistake } from '../../types/mistakes.ts';
import type { Context } from '../lower/context.ts';
import { type Classifier, TypeAlias } from '../symbols/symbols.ts';
import {
  annotationName,
  type NamedType,
  type TypeArgument,
  type TypeNode,
  type TypeParameterNode,
} from '../syntax/tree.ts';
import { anyOrNull, functionType } from './built-in.ts';
import {
  classType,
  type Declarer,
  type KType,
  notNull,
  nullable,
  type Projection,
  STAR,
  starType,
  substitute,
  substitutionOf,
  TypeParameter,
} from './types.ts';

export function resolveType(node: TypeNode, context: Context): KType {
  const type = node.kind === 'named' ? resolveNamedType(node, context) : resolveFunctionType(node, context);
  return node.nullable ? nullable(type) : type;
}

function resolveFunctionType(
  { receiver, parameters, result }: TypeNode & { kind: 'function' },
  context: Context,
): KType {
  const inputs = [...(receiver ? [receiver] : []), ...parameters].map((input) => resolveType(input, context));
  return functionType(inputs, resolveType(result, context), receiver !== undefined);
}

function resolveNamedType(node: NamedType, context: Context): KType {
  const classifier = findClassifier(node.path, context) ?? context.file.missingClass(node.path, node.at);
  const type = applyClassifier(classifier, resolveArguments(node.args, context));
  if (type.kind === 'class' && type.symbol.jvm.kind === 'missing') context.file.refuseMissing(type.symbol, node.at);
  if (type.kind === 'class' && node.args.length > 0 && !(classifier instanceof TypeAlias)) {
    const { typeParameters, jvm } = type.symbol;
    if (jvm.kind !== 'missing' && typeParameters.length !== node.args.length) {
      throw mistake(`${type.symbol.simpleName} takes ${typeParameters.length} type arguments`, node.at);
    }
  }
  const wildcards = node.annotations.map(annotationName).find((name) => /^Jvm(Suppress)?Wildcards?$/.test(name));
  if (wildcards && type.kind === 'class') return { ...type, wildcards: wildcards === 'JvmWildcard' };
  return node.definitelyNotNull ? notNull(type) : type;
}

export function resolveArguments(args: readonly TypeArgument[], context: Context): Projection[] {
  return args.map(({ variance, type }) => (type ? { variance, type: resolveType(type, context) } : STAR));
}

/** Without arguments, a generic class gets stars. */
export function applyClassifier(classifier: Classifier, args: readonly Projection[]): KType {
  if (classifier instanceof TypeParameter) return classifier.type;
  if (!(classifier instanceof TypeAlias))
    return args.length > 0 ? { ...classType(classifier), args } : starType(classifier);
  const { typeParameters, type: aliased } = classifier;
  const given = typeParameters.map((_, index) => args[index]?.type ?? anyOrNull());
  const type = substitute(aliased, substitutionOf(typeParameters, given));
  if (aliased.kind !== 'class' || type.kind !== 'class') return type;
  // A projection is no type, so it carries over only to where its parameter is itself an argument.
  const projectionFor = ({ type: written }: Projection): Projection | undefined => {
    const index = written?.kind === 'parameter' ? typeParameters.indexOf(written.parameter) : -1;
    const arg = index < 0 ? undefined : (args[index] ?? STAR);
    return arg && (arg.variance || !arg.type) ? arg : undefined;
  };
  return { ...type, args: aliased.args.map((arg, index) => projectionFor(arg) ?? type.args[index]) };
}

/** What `a.b.C.D` names. */
export function findClassifier(path: readonly string[], context: Context): Classifier | undefined {
  const first = context.findClassifier(path[0]);
  return (first && findNested(first, path.slice(1), context.file.classPath)) ?? context.file.findQualified(path);
}

export function findNested(outer: Classifier, names: readonly string[], classPath: ClassPath): Classifier | undefined {
  let found: Classifier | undefined = outer;
  for (const name of names) {
    const type: KType | undefined = found && applyClassifier(found, []);
    found = type?.kind === 'class' ? type.symbol.nested(name, classPath) : undefined;
  }
  return found;
}

/** `context` is asked for only when a bound is needed, so it may hold the parameters themselves. */
export function declareTypeParameters(
  nodes: readonly TypeParameterNode[],
  context: () => Context,
  declarer?: Declarer,
): TypeParameter[] {
  return nodes.map(({ name, bounds, modifiers }) => {
    const variance = (['in', 'out'] as const).find((word) => modifiers.has(word));
    const resolveBounds = (): KType[] => bounds.map((bound) => resolveType(bound, context()));
    return new TypeParameter(name, resolveBounds, variance, modifiers.has('reified'), declarer);
  });
}
