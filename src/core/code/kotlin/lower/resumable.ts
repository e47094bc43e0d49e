import { INT } from '../../../jvm/primitives.ts';
import {
  assign,
  block,
  branch,
  comparison,
  constant,
  declare,
  getField,
  jump,
  labelled,
  not,
  NOTHING,
  or,
  read,
  setField,
  temporary,
} from '../../ir/build.ts';
import type { ComparisonOperator, Ir, Label, Local } from '../../ir/nodes.ts';
import { localsDeclaredBy, mapChildren } from '../../ir/walk.ts';
import { builtInClass } from '../types/built-in.ts';
import { inlineAround } from './inlining.ts';

const SUSPENDING = -1;

/**
 * Makes the lambda of `sequence { … }` return at each `yield`. It keeps its locals in its scope object, and when called
 * again passes over everything up to that `yield`. One that this cannot reach, as within an operand, is left to refuse.
 */
export function makeResumable(code: Ir, scope: Local): Ir {
  const owner = builtInClass('SequenceScope').jvm;
  const [resumeAt, saved] = [owner.fieldNamed('resumeAt'), owner.fieldNamed('locals')];
  const isYield = (node: Ir): boolean =>
    node.kind === 'call' && node.method.owner === owner && node.method.name.startsWith('yield');
  const body = inlineAround(code, isYield);
  const locals = localsDeclaredBy(body);
  /** The number of the `yield` that is being sought; 0 once the code runs normally. */
  const sought = temporary(INT);
  const suspend: Label = { name: 'suspend' };
  const seeks = (operator: ComparisonOperator, count: number): Ir =>
    comparison(operator, read(sought), constant(count));
  const isRunning = seeks('==', 0);
  let yields = 0;

  const rewrite = (node: Ir): Ir => {
    switch (node.kind) {
      case 'call': {
        if (!isYield(node)) return node;
        const method =
          owner.methods.find(({ signature }) => signature === node.method.signature.replace('yield', 'offer')) ??
          node.method;
        const leave = block(
          { ...node, method },
          setField(resumeAt, read(scope), constant(++yields)),
          setField(saved, read(scope), { kind: 'capture', locals }),
          assign(sought, constant(SUSPENDING)),
          jump(suspend),
        );
        return branch(isRunning, leave, assign(sought, constant(0)));
      }
      case 'block': {
        const before = yields;
        const items = node.items.map((item) => {
          const code = rewrite(item);
          // Whatever is sought lies in this block, so an item is passed over only if it comes before that.
          return branch(seeks('<=', yields), code, NOTHING);
        });
        return yields > before ? block(...items) : node;
      }
      case 'if': {
        const then = rewrite(node.then);
        const condition = branch(isRunning, node.condition, seeks('<=', yields));
        return branch(condition, then, node.otherwise && rewrite(node.otherwise));
      }
      case 'loop':
        return { ...node, condition: or(not(isRunning), node.condition), body: rewrite(node.body) };
      case 'try':
        return { ...node, body: rewrite(node.body), finally: node.finally && branch(isRunning, node.finally) };
      case 'jump':
      case 'let':
      case 'cast':
      case 'statement':
      case 'labelled':
        return mapChildren(node, rewrite);
      default:
        return node;
    }
  };
  return block(
    { kind: 'restore', locals, from: getField(saved, read(scope)) },
    declare(sought, getField(resumeAt, read(scope))),
    labelled(suspend, rewrite(body)),
    NOTHING,
  );
}
