// Static initialisers and the code that sets up Gson are full of things that binding never uses. Such code is rewritten so
// that a refusal costs only the values that depend on it. Where it goes on by a guess, it says so.
import { RefusingAdapter, standInFactory } from '../../gson/adapters/stand-ins.ts';
import { GsonBuilder } from '../../gson/builder.ts';
import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import type { JMethod } from '../../jvm/member.ts';
import { Modifier } from '../../jvm/modifiers.ts';
import type { JValue } from '../../jvm/object.ts';
import type { CodeRange, Refusal } from '../../jvm/refusal.ts';
import { objectClass } from '../../jvm/types.ts';
import { assume, known, placeOf, troubleOf, Unknown } from '../../jvm/unknown.ts';
import { assign, block, declare, native, read, setField, temporary } from '../ir/build.ts';
import { changedObjectsIn, GSON, GSON_BUILDER, holdsBuilder, isBuilder } from '../ir/effects.ts';
import type { Ir, IrFunction, IrOf, Local } from '../ir/nodes.ts';
import { essenceOf, jumpsOut, localsDeclaredBy, mapChildren, nodesIn, nodesRunBy } from '../ir/walk.ts';
import { hasAncestorMatching, isUsers } from '../types/classes.ts';

/** Whether a method makes or configures a `Gson`, going by its signature. */
export function setsUpGson({ returnType, parameterTypes }: Pick<JMethod, 'returnType' | 'parameterTypes'>): boolean {
  return (
    returnType.erasure.name === GSON ||
    [returnType, ...parameterTypes].some(({ erasure }) => erasure.name === GSON_BUILDER)
  );
}

export function tolerant(definition: IrFunction): IrFunction {
  return { ...definition, body: new Rewriter().rewrite(definition.body, false) };
}

/** Evaluates `body`. If that is refused, `fallback` gets the `Unknown`. */
export function recovering(body: Ir, fallback: (unknown: Ir) => Ir = (unknown) => unknown): Ir {
  const local = temporary(objectClass());
  return { kind: 'recover', body, local, fallback: fallback(read(local)) };
}

/** Code that is merely absent can be guessed at. A method that Peekson lacks, or a slip of the pen, cannot. */
export function absentCodeOf({ refusal }: Unknown): string {
  if (!refusal.absentCode) throw refusal;
  return refusal.absentCode;
}

export function assumeSkipped(at: CodeRange, { refusal }: Unknown): void {
  assume(`the statement at ${placeOf(at)}, which ${troubleOf(refusal)}, does not matter`, at);
}

/** A constructor call that hands on an argument which is refused as an `Unknown`, as for `RED(R.string.red)`. */
export function withUnknownArguments<Call extends IrOf<'new' | 'chainConstructor'>>(call: Call): Call {
  return { ...call, args: call.args.map((arg) => (arg.kind === 'constant' ? arg : recovering(arg))) };
}

const ADAPTER = /^com\.google\.gson\.(TypeAdapter|Json(Des|S)erializer|InstanceCreator)$/;

/** Only these constructors are ever given an `Unknown`: an enum's, an adapter's, and those that a subclass may call. */
export function takesUnknowns(owner: JClass): boolean {
  return isUsers(owner) && (owner.kind === 'enum' || !(owner.modifiers & Modifier.final) || isAdapter(owner));
}

/** It is often given a `Context` that reading never uses. A factory is not meant: it is asked about every type. */
const isAdapter = (cls: JClass): boolean => cls.nesting !== 'anonymous' && hasAncestorMatching(cls, ADAPTER);

function plainBuilder(unknown: Unknown): GsonBuilder {
  assume(`the builder from \`${absentCodeOf(unknown)}\` is a plain \`GsonBuilder\``, unknown.refusal.at);
  return new GsonBuilder();
}

const isBuilderCall = (node: Ir): node is IrOf<'call'> & { receiver: Ir } =>
  node.kind === 'call' && node.method.owner.name === GSON_BUILDER && node.receiver !== undefined;

class Rewriter {
  private at: CodeRange | undefined = undefined;
  /** The locals that may hold an `Unknown`. */
  private readonly doubtful = new Set<Local>();

  rewrite(node: Ir, isUsed: boolean): Ir {
    switch (node.kind) {
      case 'local':
        return this.doubtful.has(node.local) ? native(known, node) : node;
      case 'let':
      case 'setLocal': {
        const value = this.valueFor(holdsBuilder(node.local), node.value);
        this.doubtful.add(node.local);
        return { ...node, value };
      }
      case 'setField': {
        const receiver = node.receiver && this.rewrite(node.receiver, true);
        return { ...node, receiver, value: this.valueFor(holdsBuilder(node.field), node.value) };
      }
      case 'block':
        return block(...node.items.map((item, index) => this.rewrite(item, isUsed && index === node.items.length - 1)));
      case 'labelled':
        return this.labelled(node, isUsed);
      case 'statement':
        this.at = node.at;
        return { ...node, body: this.skippable(node.body, this.rewrite(node.body, isUsed), node.at, isUsed) };
      case 'if':
        return this.choice(node, isUsed);
      case 'lambda':
        return this.checkingLocals(node);
      case 'unresolved':
        return this.unresolvedCall(node);
      case 'new': {
        const call = { ...node, args: node.args.map((arg) => this.rewrite(arg, true)) };
        const { owner } = node.constructor;
        return takesUnknowns(owner) && (owner.isSubclassOf(classNamed('java.lang.Enum')) || isAdapter(owner))
          ? withUnknownArguments(call)
          : call;
      }
      default:
        return isBuilderCall(node) ? this.builderCall(node) : mapChildren(node, (child) => this.rewrite(child, true));
    }
  }

  /** A lambda may be an adapter, which must be exact. */
  private checkingLocals(node: Ir): Ir {
    return node.kind === 'local' ? this.rewrite(node, true) : mapChildren(node, (child) => this.checkingLocals(child));
  }

  private valueFor(wantsBuilder: boolean, value: Ir): Ir {
    if (value.kind === 'constant') return value;
    return recovering(this.rewrite(value, true), (unknown) => (wantsBuilder ? native(plainBuilder, unknown) : unknown));
  }

  /** A loop counts as one statement, such as one over factories that nothing here provides. */
  private labelled(node: IrOf<'labelled'>, isUsed: boolean): Ir {
    const rewritten = { ...node, body: this.rewrite(node.body, true) };
    const isLoop = node.body.kind === 'block' && node.body.items.at(-1)?.kind === 'loop';
    const at = isLoop ? nodesIn(node).find((each) => each.kind === 'statement')?.at : undefined;
    return at ? this.skippable(node, rewritten, at, isUsed) : rewritten;
  }

  /** What a refused statement would have assigned or changed is unknown from then on. */
  private skippable(code: Ir, body: Ir, at: CodeRange, isUsed: boolean): Ir {
    if (isUsed || code.kind === 'let' || jumpsOut(code)) return body;
    const nodes = nodesRunBy(code);
    const inner = new Set(localsDeclaredBy(code));
    const assigned = nodes.flatMap((each): IrOf<'local' | 'field'>[] => {
      if (each.kind === 'setLocal') return [{ kind: 'local', local: each.local }];
      return each.kind === 'setField' ? [{ kind: 'field', field: each.field, receiver: each.receiver }] : [];
    });
    const places = [...assigned, ...changedObjectsIn(code)].filter((place) =>
      place.kind === 'local'
        ? this.doubtful.has(place.local) && !inner.has(place.local)
        : isUsers(place.field.owner) && (!place.receiver || essenceOf(place.receiver).kind === 'local'),
    );
    const spoiled = places.filter((place) => !isBuilder(place));
    const isGuess = spoiled.length === 0 || spoiled.length < places.length;
    const touchesBuilder = nodes.some(isBuilder);
    const skip = (unknown: Unknown): void => {
      if (touchesBuilder) absentCodeOf(unknown);
      assumeSkipped(at, unknown);
    };
    const spoil = (place: IrOf<'local' | 'field'>, value: Ir): Ir =>
      place.kind === 'local'
        ? assign(place.local, value)
        : setField(place.field, place.receiver && essenceOf(place.receiver), value);
    const fallback = (unknown: Ir): Ir =>
      block(...(isGuess ? [native(skip, unknown)] : []), ...spoiled.map((place) => recovering(spoil(place, unknown))));
    return recovering(body, fallback);
  }

  private choice(node: IrOf<'if'>, isUsed: boolean): Ir {
    const { at } = this;
    const condition = this.rewrite(node.condition, true);
    const asFalse = (unknown: Unknown): JValue => {
      const place = at ? ` at ${placeOf(at)}` : '';
      assume(`the condition${place}, which needs \`${absentCodeOf(unknown)}\`, is false`, at);
      return false;
    };
    const shapesBuilder = [node.then, node.otherwise].some((arm) => arm && nodesIn(arm).some(isBuilder));
    return {
      ...node,
      condition: shapesBuilder ? recovering(condition, (unknown) => native(asFalse, unknown)) : condition,
      then: this.rewrite(node.then, isUsed),
      otherwise: node.otherwise && this.rewrite(node.otherwise, isUsed),
    };
  }

  /** As `Converters.registerAll(builder)`, which hands the builder back. */
  private unresolvedCall(node: IrOf<'unresolved'>): Ir {
    const builder = node.args.find(isBuilder);
    if (!builder) return mapChildren(node, (child) => this.rewrite(child, true));
    const { at } = node.refusal;
    const unchanged = (given: JValue): JValue => {
      assume(`\`${absentCodeOf(new Unknown(node.refusal))}\` leaves the builder as it is`, at);
      return given;
    };
    return native(unchanged, this.rewrite(builder, true));
  }

  private builderCall(node: IrOf<'call'> & { receiver: Ir }): Ir {
    const { at } = this;
    const { name } = node.method;
    const receiver = this.valueFor(true, node.receiver);
    if (node.args.length === 0) return { ...node, receiver };
    const builder = temporary(node.method.owner);
    const args = node.args.map((arg) => this.rewrite(arg, true));
    if (/^registerType(Hierarchy)?Adapter$/.test(name))
      args[1] = recovering(args[1], (unknown) =>
        native(({ refusal }: Unknown) => new RefusingAdapter(refusal), unknown),
      );
    const without = (given: GsonBuilder, unknown: Unknown): JValue => {
      const cause = absentCodeOf(unknown);
      if (name === 'registerTypeAdapterFactory') return withStandIn(given, cause, unknown.refusal);
      assume(`\`${name}\`${at ? ` at ${placeOf(at)}` : ''}, which needs \`${cause}\`, is not called`, at);
      return given;
    };
    const call = { ...node, receiver: read(builder), args };
    return block(
      declare(builder, receiver),
      recovering(call, (unknown) => native(without, read(builder), unknown)),
    );
  }
}

function withStandIn(builder: GsonBuilder, cause: string, refusal: Refusal): GsonBuilder {
  assume(`the factory that needs \`${cause}\` leaves plain classes to Gson`, refusal.at);
  return builder.register(standInFactory(cause, refusal));
}
