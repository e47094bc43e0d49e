// A model's constructor may set up a logger or a `LiveData` that binding never uses. It is rewritten so that a value which is
// refused becomes an `Unknown`. Unlike static code it makes the result, so a statement is left out only if it can change
// nothing but what is absent.
import type { JField } from '../../jvm/member.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import { assume, known, troubleOf, type Unknown } from '../../jvm/unknown.ts';
import { block, native, read } from '../ir/build.ts';
import { changedObjectsIn } from '../ir/effects.ts';
import type { Ir, IrFunction, IrOf, Local } from '../ir/nodes.ts';
import { essenceOf, jumpsOut, localsDeclaredBy, mapChildren, nodesRunBy } from '../ir/walk.ts';
import { absentCodeOf, assumeSkipped, recovering, takesUnknowns, withUnknownArguments } from './tolerance.ts';

/** For a constructor or an instance initialiser. Its sketch is needed only to see what a refused statement would change. */
export function tolerantConstructor(exact: IrFunction, sketch: () => IrFunction): IrFunction {
  const definition = nodesRunBy(exact.body).some(({ kind }) => kind === 'refuse') ? sketch() : exact;
  const { owner, parameters, body } = definition;
  const doubtful = owner && takesUnknowns(owner) ? parameters.slice(1) : [];
  return { ...definition, body: new Rewriter(doubtful).rewrite(body) };
}

class Rewriter {
  /** The locals that may hold an `Unknown`. */
  private readonly doubtful: Set<Local>;

  constructor(doubtful: readonly Local[]) {
    this.doubtful = new Set(doubtful);
  }

  rewrite(node: Ir): Ir {
    switch (node.kind) {
      case 'block':
      case 'labelled':
        return mapChildren(node, (child) => this.rewrite(child));
      case 'statement': {
        const body = this.rewrite(node.body);
        return { ...node, body: changesOnlyAbsent(node.body) ? recovering(body, skipping(node.at)) : body };
      }
      case 'let':
        if (!this.mayBeRefused(node.value)) return node;
        this.doubtful.add(node.local);
        return { ...node, value: recovering(this.checked(node.value)) };
      case 'setField': {
        if (!node.receiver || !this.mayBeRefused(node.value)) return this.checked(node);
        const value = recovering(this.checked(node.value), (unknown) => native(leftUnknown(node.field), unknown));
        return { ...node, receiver: this.checked(node.receiver), value };
      }
      case 'chainConstructor': {
        const call = { ...node, args: node.args.map((arg) => this.checked(arg)) };
        return takesUnknowns(node.constructor.owner) ? withUnknownArguments(call) : call;
      }
      default:
        return this.isNullCheck(node) ? recovering(this.checked(node)) : this.checked(node);
    }
  }

  private isNullCheck(node: Ir): boolean {
    const [operand] = node.kind === 'native' && node.isCheck ? node.args : [];
    return operand?.kind === 'local' && this.doubtful.has(operand.local);
  }

  private mayBeRefused(value: Ir): boolean {
    return nodesRunBy(value).some((node) =>
      node.kind === 'local'
        ? this.doubtful.has(node.local)
        : /^(call|new|native|field|refuse|unresolved)$/.test(node.kind),
    );
  }

  /** Code in which using an `Unknown` raises its reason. */
  private checked(node: Ir): Ir {
    if (node.kind === 'local') return this.doubtful.has(node.local) ? native(known, node) : node;
    if (node.kind !== 'capture') return mapChildren(node, (child) => this.checked(child));
    return block(
      ...node.locals.filter((local) => this.doubtful.has(local)).map((local) => native(known, read(local))),
      node,
    );
  }
}

/** An enum's fields are no part of the result. */
const leftUnknown =
  ({ owner, name, at }: JField) =>
  (unknown: Unknown): Unknown => {
    const subject = `the initial value of \`${owner.simpleName}.${name}\``;
    if (owner.kind !== 'enum')
      assume(`making ${subject}, which ${troubleOf(unknown.refusal)}, has no other effect`, at);
    return unknown;
  };

const skipping = (at: CodeRange) => (unknown: Ir) =>
  native((given: Unknown) => {
    absentCodeOf(given);
    assumeSkipped(at, given);
  }, unknown);

function changesOnlyAbsent(code: Ir): boolean {
  if (code.kind === 'let' || jumpsOut(code)) return false;
  const inner = new Set(localsDeclaredBy(code));
  const changes = (node: Ir): boolean =>
    node.kind === 'setLocal'
      ? !inner.has(node.local)
      : node.kind === 'unresolved'
        ? mayAssign(node)
        : /^(setField|setElement|chainConstructor|refuse)$/.test(node.kind);
  return (
    !nodesRunBy(code).some(changes) &&
    changedObjectsIn(code).every((place) => place.kind === 'field' && place.field.isStatic)
  );
}

/** A refused assignment has no name, and its target comes first. An alias stands for code of the user's own. */
function mayAssign({ name, args, isAlias }: IrOf<'unresolved'>): boolean {
  if (isAlias) return args[0].kind === 'call';
  const target = name === '' && args.length > 0 ? essenceOf(args[0]) : undefined;
  return target !== undefined && (target.kind !== 'unresolved' || target.isAlias === true);
}
