import type { Ir, Local } from './nodes.ts';

/** A node like this one, with `change` applied to each direct child in the order in which they are evaluated. */
export function mapChildren(node: Ir, change: (child: Ir) => Ir): Ir {
  const each = (nodes: readonly Ir[]): Ir[] => nodes.map((child) => change(child));
  const maybe = (child: Ir | undefined): Ir | undefined => child && change(child);
  switch (node.kind) {
    case 'constant':
    case 'local':
    case 'capture':
    case 'refuse':
      return node;
    case 'let':
    case 'setLocal':
      return { ...node, value: change(node.value) };
    case 'jump':
      return { ...node, value: maybe(node.value) };
    case 'field':
      return { ...node, receiver: maybe(node.receiver) };
    case 'setField':
      return { ...node, receiver: maybe(node.receiver), value: change(node.value) };
    case 'element':
      return { ...node, array: change(node.array), index: change(node.index) };
    case 'setElement':
      return { ...node, array: change(node.array), index: change(node.index), value: change(node.value) };
    case 'length':
      return { ...node, array: change(node.array) };
    case 'array':
    case 'block':
      return { ...node, items: each(node.items) };
    case 'newArray':
      return { ...node, lengths: each(node.lengths) };
    case 'arithmetic':
    case 'compare':
      return { ...node, left: change(node.left), right: change(node.right) };
    case 'negate':
    case 'not':
    case 'convert':
    case 'box':
    case 'unbox':
    case 'cast':
    case 'instanceOf':
    case 'throw':
      return { ...node, operand: change(node.operand) };
    case 'concat':
      return { ...node, parts: node.parts.map((part) => ({ ...part, value: change(part.value) })) };
    case 'call':
    case 'unresolved':
      return { ...node, receiver: maybe(node.receiver), args: each(node.args) };
    case 'new':
    case 'chainConstructor':
    case 'native':
      return { ...node, args: each(node.args) };
    case 'lambda':
      return { ...node, function: { ...node.function, body: change(node.function.body) } };
    case 'restore':
      return { ...node, from: change(node.from) };
    case 'statement':
    case 'labelled':
      return { ...node, body: change(node.body) };
    case 'if':
      return { ...node, condition: change(node.condition), then: change(node.then), otherwise: maybe(node.otherwise) };
    case 'loop':
      return { ...node, condition: change(node.condition), body: change(node.body), update: maybe(node.update) };
    case 'switch':
      return { ...node, subject: change(node.subject), bodies: each(node.bodies) };
    case 'try': {
      const body = change(node.body);
      const catches = node.catches.map((clause) => ({ ...clause, body: change(clause.body) }));
      return { ...node, body, catches, finally: maybe(node.finally) };
    }
    case 'recover':
      return { ...node, body: change(node.body), fallback: change(node.fallback) };
  }
}

export function childrenOf(node: Ir): Ir[] {
  const children: Ir[] = [];
  mapChildren(node, (child) => (children.push(child), child));
  return children;
}

/** A node and all below it, parents first. It does not look into those for which `enters` is false. */
export function nodesIn(root: Ir, enters: (node: Ir) => boolean = () => true): Ir[] {
  const found: Ir[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node);
    if (enters(node)) for (const child of childrenOf(node).reverse()) pending.push(child);
  }
  return found;
}

/** Those that run when the code does: none inside a lambda. */
export const nodesRunBy = (code: Ir): Ir[] => nodesIn(code, ({ kind }) => kind !== 'lambda');

export const localsDeclaredBy = (code: Ir): Local[] =>
  nodesRunBy(code).flatMap((node) => (node.kind === 'let' ? node.local : []));

/** The receiver, if there is one, and the arguments of any kind of call. */
export function operandsOf(node: Ir): readonly Ir[] {
  if (!('args' in node)) return [];
  return 'receiver' in node && node.receiver ? [node.receiver, ...node.args] : node.args;
}

/** The node that gives this one's value, past casts, null checks and blocks. */
export function essenceOf(node: Ir): Ir {
  if (node.kind === 'cast') return essenceOf(node.operand);
  if (node.kind === 'statement') return essenceOf(node.body);
  if (node.kind === 'block' && node.items.length > 0) return essenceOf(node.items[node.items.length - 1]);
  return node.kind === 'native' && node.isCheck ? essenceOf(node.args[0]) : node;
}

/** Whether it may end by a jump to a label around it. */
export function jumpsOut(root: Ir): boolean {
  const nodes = nodesIn(root);
  const own = new Set(nodes.flatMap((node) => (node.kind === 'labelled' ? node.label : [])));
  return nodes.some((node) => node.kind === 'jump' && !own.has(node.label));
}
