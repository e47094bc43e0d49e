import { block, callOf, labelled, read, refusing } from '../../ir/build.ts';
import type { Ir, IrFunction, Label, Local } from '../../ir/nodes.ts';
import { operandsOf } from '../../ir/walk.ts';
import { mistakeInBody } from '../check/flow.ts';
import { finishAs } from '../check/types.ts';
import { annotationText, type Home } from '../symbols/declarations.ts';
import { mangledSuffixOf } from '../symbols/generated-names.ts';
import type { SourceFunction } from '../symbols/source-function.ts';
import { builtIn } from '../types/built-in.ts';
import { type KType, NO_SUBSTITUTION, type Substitution, withMark } from '../types/types.ts';
import { type Context, type Exit, Variable } from './context.ts';
import { checkValue } from './expressions.ts';
import { withLambdasInlined } from './inlining.ts';
import { bindParameters, nullChecks } from './parameters.ts';
import { checkBlock, step } from './statements.ts';
import { loopTailCalls } from './tail-calls.ts';
import { convert, emitFor, inferredTypeOf, type Typed } from './typed.ts';

/** A checked function. */
export interface Body {
  readonly type: KType;
  emit(): IrFunction;
}

/** The type that a declaration infers. An object expression shows its own type only to private code. */
export function declarableType(value: Typed, modifiers: ReadonlySet<string>, { owner, holder }: Home): KType {
  const type = inferredTypeOf(value);
  const isSeenOutside = !modifiers.has('private') && !holder && !owner?.local;
  if (!isSeenOutside || type.kind !== 'class' || type.symbol.jvm.nesting !== 'anonymous') return type;
  return withMark(type.symbol.supertypes[0] ?? builtIn('Any'), type.mark);
}

/** The receivers and parameters of a function, in scope. */
function enterFunction(source: SourceFunction, reified: Substitution, isSketch = false) {
  const { node, home, property, host } = source;
  const name = home.owner ? `${host.simpleName || 'object'}.${node.name}` : node.name;
  const receiver = source.receiver && new Variable('this', source.receiver);
  let context: Context = source.context.enter(name, reified).sketching(isSketch);
  if (receiver) context = context.withReceiver(property?.name ?? node.name, receiver);
  if (property?.isStored)
    context = context.with({ kind: 'value', name: 'field', place: (inner) => property.storage(inner) });
  const parameters = bindParameters(node.parameters, source.parameters, context);
  const emitEntry = (): { parameters: Local[]; setUp: Ir[] } => {
    const classes = source.method.parameterTypes.slice(receiver ? 1 : 0).map((type) => type.erasure);
    const { locals, setUp } = parameters.emit(classes);
    const receivers = [home.owner?.self, receiver].flatMap((variable) => variable?.local ?? []);
    return { parameters: [...receivers, ...locals], setUp: [...(home.owner?.prologue() ?? []), ...setUp] };
  };
  return { name, context: parameters.context, receiver, variables: parameters.variables, emitEntry };
}

export function checkFunction(source: SourceFunction, reified: Substitution, isSketch = false): Body {
  const { node, home, traits, declaredType } = source;
  const { name, context: entered, receiver, variables, emitEntry } = enterFunction(source, reified, isSketch);
  const label: Label = { name: 'return' };
  const emitResult = (value: Typed): Ir => convert(emitFor(value, type), source.method.returnType.erasure);
  const take: Exit['take'] = (open, from = context, at = node.at) => {
    const value = finishAs(open, declaredType, from, at);
    return () => emitResult(value);
  };
  const context: Context = entered.with({
    kind: 'exit',
    name: node.name,
    exit: { isLambda: false, label, expected: declaredType, take },
  });
  const { body = { kind: 'block', statements: [], at: node.at } } = node;
  // Without a declared type there is nothing to defer a refusal behind: it is the callers that are refused.
  const inferred = declaredType || body.kind === 'block' ? undefined : checkValue(body, context);
  const value =
    body.kind === 'block'
      ? checkBlock(body, context, undefined)
      : step(body.at, context, () => inferred ?? checkValue(body, context, declaredType));
  const refusal =
    body.kind === 'block' && node.body && !traits.has('generated')
      ? mistakeInBody(body, value, declaredType, context)
      : undefined;
  if (refusal && !isSketch) context.file.note(refusal);
  const type = declaredType ?? declarableType(value, node.modifiers, home);
  const isChecked = !home.holder && !['private', 'inline', 'suspend'].some((trait) => traits.has(trait));
  const checked = [...(receiver ? [receiver] : []), ...variables];
  const emit = (): IrFunction => {
    const { parameters, setUp } = emitEntry();
    const named = checked.map((each) => ({
      name: each !== receiver ? each.name : isChecked && suffixOf(source, checked) ? `$this$${node.name}` : '<this>',
      type: each.type,
      local: each.local,
    }));
    const checks = isChecked ? nullChecks(() => jvmNameOf(source, checked), named) : [];
    const refused = refusal ? [refusing(refusal)] : [];
    const code = block(...refused, ...setUp, ...checks, labelled(label, emitResult(value)));
    const loop =
      traits.has('tailrec') && loopTailCalls(code, parameters, label, (call) => argumentsOfSelfCall(call, source));
    return {
      name,
      owner: source.host,
      parameters,
      body: isSketch ? withLambdasInlined(code) : loop || code,
      hidden: home.file.isLibrary || traits.has('generated'),
    };
  };
  return { type, emit };
}

function argumentsOfSelfCall(node: Ir, { method, home }: SourceFunction): readonly Ir[] | undefined {
  if (node.kind === 'call' && node.method === method) return operandsOf(node);
  const [closure, ...args] = node.kind === 'native' ? node.args : [];
  return closure?.kind === 'local' && closure.local === home.holder?.local ? args : undefined;
}

/** What the compiler adds to the name of a function that has to do with a value class. */
function suffixOf({ node, home, returnType }: SourceFunction, parameters: readonly Variable[]): string {
  if (annotationText(node, 'JvmName')) return '';
  const inputs = parameters.map(({ type }) => type);
  return mangledSuffixOf(inputs, home.owner && returnType) || (home.owner?.wrappedType ? '-impl' : '');
}

function jvmNameOf(source: SourceFunction, parameters: readonly Variable[]): string {
  const { node, host, method, home } = source;
  const part = home.file.isLibrary ? annotationText(node, 'Part') : undefined;
  return `${part ? `${home.file.source.packageName}.${part}` : host.name}.${method.name.replace(/(?=\$main$|$)/, suffixOf(source, parameters))}`;
}

/** Fills in the defaults of a function that may be overridden, and then calls whichever body the object has. */
export function lowerDefaultStub(source: SourceFunction): IrFunction {
  const { name, receiver, variables, emitEntry } = enterFunction(source, NO_SUBSTITUTION);
  const { parameters, setUp } = emitEntry();
  const args = [...(receiver ? [receiver] : []), ...variables].map(({ local }) => read(local));
  return {
    name,
    parameters,
    hidden: true,
    body: block(...setUp, callOf(source.method, read(parameters[0]), ...args)),
  };
}
