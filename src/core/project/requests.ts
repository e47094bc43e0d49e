// The values that code hands to Retrofit as a `@Body`. Retrofit itself is absent, so each call's argument is built by itself.
import type { Routine } from '../code/front-end.ts';
import { cellReadBy, changedOperandsOf, isMutable } from '../code/ir/effects.ts';
import type { Ir, Local } from '../code/ir/nodes.ts';
import { essenceOf, nodesIn } from '../code/ir/walk.ts';
import { isNotConverted } from '../code/retrofit-names.ts';
import type { JRef, JValue } from '../jvm/object.ts';
import type { CodeRange } from '../jvm/refusal.ts';
import type { JType } from '../jvm/types.ts';
import { assume, known } from '../jvm/unknown.ts';
import { type Bodies, type Body, isCalledAs, type Site, sitesIn } from './bodies.ts';
import { Supplier } from './build-gson.ts';
import { wordPattern } from './file-index.ts';
import { Gsons } from './gsons.ts';
import { type Needs, Slicer } from './slice.ts';

/** One call of a method that has a `@Body` parameter. */
export interface Request {
  readonly route: Routine;
  /** The parameter's declared type, as which Retrofit writes the value. */
  readonly type: JType;
  readonly parameterIndex: number;
  readonly at: CodeRange;
  /** Runs the code that makes the value. */
  build(): JRef;
}

const HAS_BODY = /@(retrofit2?\.http\.)?Body\b/;

/** In the order of the files. */
export function requestsIn(bodies: Bodies): Request[] {
  const calls = new Set<Ir>();
  const gsons = new Gsons(bodies, new ValueSlicer(bodies, calls));
  return bodies
    .routinesMatching(HAS_BODY)
    .flatMap((route) => {
      const parameters = bodies.declarationAt(route.method?.at, 'method')?.parts('parameter') ?? [];
      const parameterIndex = parameters.findIndex((each) =>
        each.parts('annotation').some((annotation) => annotation.is('annotation', 'Body')),
      );
      const type = route.method?.isAbstract ? route.method.parameterTypes[parameterIndex] : undefined;
      if (!type || isNotConverted(type.erasure.name)) return [];
      return callsOf(route, bodies).flatMap(({ body, node }): Request[] => {
        const [at, argument] = [body.placeOf(node), argumentOf(node, parameterIndex, type)];
        if (!at || !argument) return [];
        calls.add(node);
        const build = (): JRef => {
          const slice = gsons.slicer.slice({ body, node }, [argument]);
          return known(new Supplier(gsons, { sampler: sampleFor }).run([slice]).results[0]) as JRef;
        };
        return [{ route, type, parameterIndex, at, build }];
      });
    })
    .sort((one, other) => bodies.compare(one.at, other.at));
}

/** The service may come from a class that is absent. */
function callsOf({ method, name }: Routine, bodies: Bodies): Site[] {
  const isCall = (node: Ir): boolean =>
    node.kind === 'call'
      ? method !== undefined && isCalledAs(method, node.method)
      : node.kind === 'unresolved' && node.name === name;
  return sitesIn(bodies.matching(wordPattern(name)), isCall);
}

/** A call that is not resolved keeps only some of its arguments, so the body is the one that has its type. */
function argumentOf(call: Ir, index: number, { erasure }: JType): Ir | undefined {
  if (call.kind !== 'unresolved') return 'args' in call ? call.args[index] : undefined;
  const fitting = call.args.filter((argument) => {
    const value = essenceOf(argument);
    const made = value.kind === 'new' ? value.constructor.owner : value.kind === 'call' && value.method.returnType;
    return (made || cellReadBy(value)?.type)?.erasure.isSubclassOf(erasure);
  });
  return fitting.length === 1 ? fitting[0] : undefined;
}

const SAMPLES: Readonly<Record<string, JValue | undefined>> = { int: 1, long: 1n, double: 1, float: 1, boolean: true };

/** What the app's user would type in. */
function sampleFor({ type }: Local, name: string, at: CodeRange | undefined): JValue | undefined {
  const value = type.erasure.name === 'java.lang.String' ? name : SAMPLES[type.erasure.name];
  if (value !== undefined)
    assume(`\`${name}\`, which no code here gives a value, is \`${value === name ? `"${name}"` : String(value)}\``, at);
  return value;
}

/** All of a value is written, so whatever changes any object inside it is needed. */
class ValueSlicer extends Slicer {
  constructor(
    bodies: Bodies,
    private readonly requests: ReadonlySet<Ir>,
  ) {
    super(bodies);
  }

  protected override touches(code: Ir, needs: Needs, body: Body): boolean {
    const nodes = nodesIn(code).filter((node) => !this.requests.has(node));
    const isInside = (node: Ir | undefined): boolean => {
      const part = node && essenceOf(node);
      const cell = part && cellReadBy(part);
      if (cell && cell !== body.self && needs.has(cell) && isMutable(cell.type.erasure)) return true;
      return part !== undefined && 'receiver' in part && isInside(part.receiver);
    };
    for (const node of nodes.filter((each) => each.kind === 'let' || each.kind === 'setLocal'))
      if (isMutable(node.local.type.erasure) && isInside(node.value)) needs.add(node.local);
    const changes = (node: Ir): boolean =>
      node.kind === 'setField' ? isInside(node.receiver) : changedOperandsOf(node).some(isInside);
    const sends = nodesIn(code).length > nodes.length;
    return nodes.some(changes) || (!sends && super.touches(code, needs, body));
  }
}
