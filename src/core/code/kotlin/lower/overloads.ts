import type { CodeRange } from '../../../jvm/refusal.ts';
import type { Callable, Parameter } from '../symbols/symbols.ts';
import { builtInName, isFunctionType, varargArrayType } from '../types/built-in.ts';
import { complete, freshVariables, joinOpen, type OpenInference } from '../types/inference.ts';
import { constrain, isSubtype, leniently, tentatively } from '../types/subtyping.ts';
import { approximate } from '../types/supertypes.ts';
import {
  InferenceVariable,
  invariant,
  isNullable,
  type KType,
  nullable,
  sameType,
  settled,
  substitute,
  type Substitution,
} from '../types/types.ts';
import type { Candidate, Groups } from './candidates.ts';
import { adaptFunctionValue, functionShapeOf } from './function-shapes.ts';
import type { Typed } from './typed.ts';

/** A lambda or a callable reference, which takes its type from the place where it stands. */
export interface Deferred {
  fits(expected: KType): boolean;
  /** An inlined lambda has no method of its own, and so no null checks. */
  attach(expected: KType, isInlined?: boolean): Typed;
}

export type Operand = Typed | Deferred;

export interface CallArgument {
  readonly value: Operand;
  readonly name?: string;
  readonly spread?: boolean;
  /** Takes the last parameter, as a trailing lambda or an assigned value does. */
  readonly isLast?: boolean;
}

export interface CallSite {
  readonly args: readonly CallArgument[];
  /** An undefined one is `_`. */
  readonly typeArguments?: readonly (KType | undefined)[];
  readonly at?: CodeRange;
}

export interface BoundArgument {
  readonly value: Typed;
  readonly parameter: number;
  /** It is the whole array of a `vararg`. */
  readonly isSpread: boolean;
}

/** A candidate that fits, with its arguments in the order written. */
export interface Resolution {
  readonly candidate: Candidate;
  readonly args: readonly BoundArgument[];
  readonly typeArguments: readonly KType[];
  /** Of the class's type parameters and the callable's own. */
  readonly substitution: Substitution;
  readonly open: OpenInference;
  /** Whether it fits only with nullability and type arguments overlooked. */
  readonly isLenient?: boolean;
  readonly at?: CodeRange;
}

export const isDeferred = (operand: Operand): operand is Deferred => 'attach' in operand;

/** Picks the callable that the compiler would. `strictly` leaves out the second, lenient try. */
export function resolve(groups: () => Groups, site: CallSite, strictly = false): Resolution | undefined {
  const search = (isLenient: boolean): Resolution | undefined => {
    const attempt = (candidate: Candidate): Resolution | undefined =>
      isLenient ? leniently(() => apply(candidate, site)) : canDispatch(candidate) ? apply(candidate, site) : undefined;
    for (const group of groups()) {
      const fitting = group.length === 1 ? group : group.filter((candidate) => tentatively(() => attempt(candidate)));
      const resolution = fitting.length > 0 && tentatively(() => attempt(mostSpecific(fitting, site)), Boolean);
      if (resolution) return isLenient ? { ...resolution, isLenient, at: site.at } : resolution;
    }
    return undefined;
  };
  return search(false) ?? (strictly ? undefined : search(true));
}

function canDispatch({ dispatch }: Candidate): boolean {
  return !dispatch || !isNullable(dispatch.type);
}

/** For each argument, the index of its parameter. */
function mapArguments({ parameters }: Callable, args: readonly CallArgument[]): number[] | undefined {
  const mapping: number[] = [];
  let next = 0;
  for (const { name, spread, isLast } of args) {
    const index = isLast ? parameters.length - 1 : name ? parameters.findIndex((each) => each.name === name) : next;
    const parameter = parameters[index] as Parameter | undefined;
    if (!parameter || (spread && !parameter.isVararg) || (isLast && parameter.isVararg)) return undefined;
    if (mapping.includes(index) && (name || !parameter.isVararg)) return undefined;
    if (index === next && (name || !parameter.isVararg)) next++;
    mapping.push(index);
  }
  const isComplete = parameters.every((each, index) => each.hasDefault || each.isVararg || mapping.includes(index));
  return isComplete ? mapping : undefined;
}

const isSpread = (argument: CallArgument, parameter: Parameter): boolean =>
  parameter.isVararg && (argument.spread === true || argument.name !== undefined);

function writtenTypeArguments(
  { callable, implied }: Candidate,
  { typeArguments }: CallSite,
): CallSite['typeArguments'] {
  const index = callable.typeParameters.findIndex(({ type }) => sameType(type, implied));
  const isLeftOut = index >= 0 && typeArguments?.length === callable.typeParameters.length - 1;
  return isLeftOut ? typeArguments.toSpliced(index, 0, undefined) : typeArguments;
}

function apply(candidate: Candidate, site: CallSite): Resolution | undefined {
  const { callable, extension } = candidate;
  const mapping = mapArguments(callable, site.args);
  const written = writtenTypeArguments(candidate, site);
  if (!mapping || (written && written.length !== callable.typeParameters.length)) return undefined;
  const inferred = callable.typeParameters.filter((_, index) => !written?.[index]);
  const given = callable.typeParameters.flatMap((parameter, index) => {
    const type = written?.[index];
    return type ? [[parameter, type] as const] : [];
  });
  const { variables, substitution } = freshVariables(inferred, new Map([...candidate.substitution, ...given]));
  if (extension && callable.receiver && !constrain(extension.type, substitute(callable.receiver, substitution)))
    return undefined;
  const args: BoundArgument[] = [];
  for (const [index, argument] of site.args.entries()) {
    const parameter = callable.parameters[mapping[index]];
    const spread = isSpread(argument, parameter);
    const value = bind(
      argument.value,
      substitute(spread ? varargArrayType(parameter.type) : parameter.type, substitution),
      callable.traits.has('inline') && !parameter.isNoinline && isFunctionType(parameter.type),
    );
    if (!value) return undefined;
    args.push({ value, parameter: mapping[index], isSpread: spread });
  }
  const typeArguments = callable.typeParameters.map((parameter) => substitution.get(parameter) as KType);
  const open = joinOpen([{ variables, postponed: [] }, ...args.map(({ value }) => value.open)]);
  return { candidate, args, typeArguments, substitution, open };
}

function bind(operand: Operand, type: KType, isInlined: boolean): Typed | undefined {
  if (isDeferred(operand)) return operand.fits(type) ? operand.attach(type, isInlined) : undefined;
  return constrain(operand.type, type) ? operand : adaptFunctionValue(operand, type);
}

function mostSpecific(all: readonly Candidate[], site: CallSite): Candidate {
  const preferred = all.filter(({ callable }) => !callable.traits.has('LowPriority'));
  const fitting = preferred.length > 0 ? preferred : all;
  if (fitting.length === 1) return fitting[0];
  const mappings = new Map(fitting.map((each) => [each, mapArguments(each.callable, site.args) as number[]]));
  const typesOf = (candidate: Candidate, substitution: Substitution): KType[] => {
    const { receiver, parameters } = candidate.callable;
    const given = (mappings.get(candidate) as number[]).map((index) => parameters[index].type);
    return [...(receiver ? [receiver] : []), ...given].map((type) => substitute(type, substitution));
  };
  const isNoLessSpecific = (first: Candidate, second: Candidate): boolean =>
    tentatively(() => {
      const wider = typesOf(second, freshVariables(second.callable.typeParameters, second.substitution).substitution);
      return typesOf(first, first.substitution).every((type, index) => !wider[index] || isNarrower(type, wider[index]));
    });
  const best = fitting.filter((first) =>
    fitting.every((second) => first === second || isNoLessSpecific(first, second)),
  );
  if (best.length === 0) return byLambdaResult(fitting, site, isNoLessSpecific) ?? fitting[0];
  const cost = (candidate: Candidate): number => {
    const { typeParameters, parameters } = candidate.callable;
    return (
      (typeParameters.length > 0 ? 1000 : 0) + (parameters.some((each) => each.isVararg) ? 100 : 0) + parameters.length
    );
  };
  return best.reduce((first, second) => (cost(second) < cost(first) ? second : first));
}

const LITERAL_PREFERENCE = ['Int', 'Short', 'Long', 'Byte'];

function isNarrower(first: KType, second: KType): boolean {
  const ranks = [first, second].map((type) => LITERAL_PREFERENCE.indexOf(builtInName(type) ?? ''));
  if (ranks[0] >= 0 && ranks[1] >= 0 && ranks[0] !== ranks[1]) return ranks[0] < ranks[1];
  if (isFunctionType(first) && !isFunctionType(second) && functionShapeOf(second)) return true;
  // Java's `long` goes before its `Long`.
  return constrain(
    first.mark === '!' && second.mark === '' && second.kind === 'class' ? nullable(first) : first,
    second,
  );
}

/** Overloads such as those of `sumOf` differ only in what their lambda returns. */
function byLambdaResult(
  fitting: readonly Candidate[],
  site: CallSite,
  isNoLessSpecific: (first: Candidate, second: Candidate) => boolean,
): Candidate | undefined {
  const lambda = site.args.at(-1)?.value;
  if (!lambda || !isDeferred(lambda)) return undefined;
  const resultFor = (candidate: Candidate): KType | undefined => {
    const parameter = candidate.callable.parameters.at(-1) as Parameter;
    const resolution = apply(candidate, site);
    return resolution && functionShapeOf(substitute(parameter.type, resolution.substitution))?.result;
  };
  const actual = tentatively(() => {
    const result = new InferenceVariable();
    const withFreeResult: Deferred = {
      fits: (expected) => lambda.fits(expected),
      attach: (expected) => {
        const known = settled(expected);
        if (known.kind !== 'class' || !isFunctionType(known)) return lambda.attach(expected);
        return lambda.attach({ ...known, args: known.args.with(-1, invariant(result.type)) });
      },
    };
    const resolution = apply(fitting[0], {
      ...site,
      args: site.args.with(-1, { ...site.args[site.args.length - 1], value: withFreeResult }),
    });
    if (resolution) complete(joinOpen([resolution.open, { variables: [result], postponed: [] }]));
    return result.fixed && approximate(result.fixed);
  });
  const matching = fitting.filter(
    (candidate) => actual && tentatively(() => isSubtype(actual, resultFor(candidate) ?? actual)),
  );
  return matching.find((first) => matching.every((second) => isNoLessSpecific(first, second))) ?? matching[0];
}
