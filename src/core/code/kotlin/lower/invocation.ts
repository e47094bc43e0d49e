import { checkStore } from '../../../jdk/lang/array-store.ts';
import { JArray } from '../../../jvm/array.ts';
import type { JClass } from '../../../jvm/class.ts';
import { reserve } from '../../../jvm/environment.ts';
import { Modifier } from '../../../jvm/modifiers.ts';
import type { JRef } from '../../../jvm/object.ts';
import { VOID } from '../../../jvm/primitives.ts';
import type { CodeRange } from '../../../jvm/refusal.ts';
import { requireNonNull } from '../../../jvm/values.ts';
import { arrayOfItems, block, declare, native, read, temporary } from '../../ir/build.ts';
import type { Ir } from '../../ir/nodes.ts';
import { requireValidTopLevel } from '../check/classes.ts';
import { checkLenientCall } from '../check/types.ts';
import { isOverridable } from '../symbols/declarations.ts';
import { SourceProperty } from '../symbols/source-property.ts';
import type { Callable, Parameter } from '../symbols/symbols.ts';
import { anyOrNull, builtInClass, builtInName, varargArrayType } from '../types/built-in.ts';
import { erasureOf } from '../types/jvm-types.ts';
import { asAncestor, classTypesOf, pureCollectionOf } from '../types/supertypes.ts';
import { excludesNull, type KType, settled, substitute } from '../types/types.ts';
import type { Groups } from './candidates.ts';
import type { Context } from './context.ts';
import { promisesOf } from './contracts.ts';
import { assume, factsOfNotNull, narrowed } from './flow.ts';
import { type BoundArgument, type Resolution, resolve } from './overloads.ts';
import { convert, converted, emitFor, type Emitted, type Place, type Typed } from './typed.ts';

/** The result of a resolved call. */
export function invoke(resolution: Resolution, context: Context): Typed {
  const { candidate, args, substitution, open } = resolution;
  const { callable, dispatch, extension } = candidate;
  const { traits } = callable;
  requireValidTopLevel(callable);
  if (resolution.isLenient) checkLenientCall(resolution, context);
  const first = args.find(({ parameter }) => parameter === 0)?.value;
  if (first && traits.has('AssertsTrue')) context.flow = assume(context.flow, first.whenTrue);
  if (first && traits.has('AssertsNotNull')) context.flow = assume(context.flow, factsOfNotNull(first));
  const { always, ...promises } = promisesOf(resolution);
  context.flow = assume(context.flow, always);
  const declared = substitute(callable.returnType, substitution);
  const isElement = dispatch && !extension && /^(get|set|removeAt|next)$/.test(callable.name) && holdsNoNull(dispatch);
  const type = isElement && declared.kind === 'class' ? { ...declared, isEnhanced: true } : declared;
  return {
    type,
    open: open.variables.length + open.postponed.length > 0 ? open : undefined,
    resolution,
    origin: callable.origin ?? `${callable.name}(...)`,
    whenFalse: extension && traits.has('TrueIfNull') ? factsOfNotNull(extension) : undefined,
    ...promises,
    emit: () => {
      const emitted = emitCall(resolution, callable, context);
      // Whatever a call of this type returns, the compiler takes the one `Unit`.
      return builtInName(type) === 'Unit' && settled(type).mark === '' ? { ...emitted, jvm: VOID } : emitted;
    },
  };
}

/** Whether it is one of Java's plain collections, or a view of one, with elements that Kotlin takes to be no null. */
export function holdsNoNull({ type, resolution }: Typed): boolean {
  const pure = pureCollectionOf(type);
  if (pure) return excludesNull(pure.args[0].type ?? anyOrNull()) && !asAncestor(pure, builtInClass('Map'));
  const { callable, dispatch } = resolution?.candidate ?? {};
  if (!callable || !dispatch) return false;
  if (callable.name === 'iterator') return holdsNoNull(dispatch);
  const element = pureCollectionOf(dispatch.type)?.args[['keys', 'values'].indexOf(callable.name)]?.type;
  return element !== undefined && excludesNull(element);
}

/** The property that the compiler would pick among these. `strictly` is as for `resolve`. */
export function resolveProperty(
  groups: () => Groups,
  context: Context,
  at?: CodeRange,
  strictly = false,
): Place | undefined {
  const resolution = resolve(groups, { args: [], at }, strictly);
  return resolution && propertyPlace(resolution, context);
}

function propertyPlace(resolution: Resolution, context: Context): Place {
  const { callable, dispatch, extension } = resolution.candidate;
  const { traits, setter, name } = callable;
  const result = invoke(resolution, context);
  const owner = extension ? undefined : dispatch ? dispatch.path : '';
  // A subclass may override an open property with a getter.
  const mayBeOverridden =
    callable instanceof SourceProperty &&
    traits.has('pasted') &&
    isOverridable(callable.node.modifiers, callable.home.owner) &&
    dispatch !== undefined &&
    classTypesOf(dispatch.type).every(({ symbol }) => !(symbol.jvm.modifiers & Modifier.final));
  const path = traits.has('stable') && !mayBeOverridden && owner !== undefined ? `${owner}.${name}` : undefined;
  const write = (value: Typed): Ir =>
    emitCall({ ...resolution, args: [{ value, parameter: 0, isSpread: false }] }, setter as Callable, context).ir;
  return {
    value: narrowed({ ...result, path, isEnumEntry: traits.has('entry') }, context),
    type: result.type,
    write: setter && (setter.isVisibleIn?.(context) ?? true) ? write : undefined,
  };
}

function emitCall(resolution: Resolution, callable: Callable, context: Context): Emitted {
  const { candidate, args, substitution } = resolution;
  // The compiler checks an argument against the parameter as declared, so a function's own `T` lets null through,
  // unless it is that of a `vararg`.
  const emitOperand = (value: Typed, declared: KType): Emitted =>
    emitFor(value, substitute(declared, substitution), excludesNull(substitute(declared, candidate.substitution)));
  const isReordered = args.some(({ parameter }, index) => index > 0 && parameter < args[index - 1].parameter);
  const setUp: Ir[] = [];
  const inOrder = (emitted: Emitted): Emitted => {
    if (!isReordered || !emitted.jvm) return emitted;
    const local = temporary(emitted.jvm);
    setUp.push(declare(local, emitted.ir));
    return { ir: read(local), jvm: emitted.jvm };
  };
  // Any array has a size, so the compiler does not check of what.
  const isSizeOfArray = (receiver: Typed): boolean => callable.name === 'size' && !!erasureOf(receiver.type).component;
  const dispatch =
    candidate.dispatch &&
    inOrder(isSizeOfArray(candidate.dispatch) ? candidate.dispatch.emit() : emitReceiver(candidate.dispatch));
  const extension =
    candidate.extension && callable.receiver && inOrder(emitOperand(candidate.extension, callable.receiver));
  const emitted = args.map((argument) => {
    const { type: declared, isVararg } = callable.parameters[argument.parameter];
    const type = isVararg ? substitute(declared, substitution) : declared;
    return inOrder(argument.isSpread ? argument.value.emit() : emitOperand(argument.value, type));
  });
  const operands = callable.parameters.map((parameter, index) => {
    const own = args.flatMap((argument, at) =>
      argument.parameter === index ? [{ ...argument, emitted: emitted[at] }] : [],
    );
    if (!parameter.isVararg || (own.length === 0 && parameter.hasDefault)) return own[0]?.emitted;
    return packVarargs(own, varargClass(parameter, resolution, context));
  });
  const typeArguments = resolution.typeArguments.map((type) => substitute(settled(type), context.reified));
  const isDirect = candidate.isDirect ?? false;
  const all = extension ? [extension, ...operands] : operands;
  const result = callable.emit({ context, dispatch, operands: all, typeArguments, isDirect });
  return setUp.length > 0 ? { ...result, ir: block(...setUp, result.ir) } : result;
}

/** A receiver is cast to its own type, even for a method that every object has. */
function emitReceiver(receiver: Typed): Emitted {
  const emitted = receiver.emit();
  return emitted.jvm?.isPrimitive ? emitted : converted(emitted, erasureOf(receiver.type));
}

function varargClass({ type }: Parameter, { substitution }: Resolution, context: Context): JClass {
  const declared = varargArrayType(type);
  return erasureOf(substitute(substitute(declared, substitution), context.reified));
}

function packVarargs(args: readonly (BoundArgument & { emitted: Emitted })[], jvm: JClass): Emitted {
  const component = jvm.component as JClass;
  const empty = new JArray(component, []);
  // An element is stored with no cast, so it is the array that rejects one of another class.
  const mayNotFit = ({ jvm }: Emitted): boolean =>
    !!jvm && !jvm.isPrimitive && !component.isPrimitive && component.kind !== 'missing' && !jvm.isSubclassOf(component);
  const stored = (item: Emitted): Ir =>
    mayNotFit(item) ? native((value: JRef) => checkStore(empty, value), item.ir) : convert(item, component);
  const arrayOf = (items: readonly Emitted[]): Ir => arrayOfItems(component, items.map(stored));
  if (!args.some(({ isSpread }) => isSpread)) return { ir: arrayOf(args.map(({ emitted }) => emitted)), jvm };
  const join = (...arrays: (JArray | null)[]): JArray => {
    const items = arrays.flatMap((array) => requireNonNull(array).items);
    reserve(items.length * 8);
    return new JArray(component, items);
  };
  return {
    ir: native(join, ...args.map(({ isSpread, emitted }) => (isSpread ? emitted.ir : arrayOf([emitted])))),
    jvm,
  };
}
