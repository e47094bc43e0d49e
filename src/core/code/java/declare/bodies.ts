import { lazy } from '../../../common/lazy.ts';
import { declaredType } from '../../../jvm/generics.ts';
import { CONSTRUCTOR, type Invoke } from '../../../jvm/member.ts';
import { interpret } from '../../interpreter/interpret.ts';
import { withinStack } from '../../interpreter/stack.ts';
import { block, getField, read, refusing } from '../../ir/build.ts';
import type { Ir, IrFunction, Local } from '../../ir/nodes.ts';
import { mistakeInBody } from '../check/body.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import type { SourceClass } from './source-class.ts';

export interface BodyDefinition {
  readonly name: string;
  readonly node: Syntax;
  readonly isStatic: boolean;
  readonly parameters?: readonly Local[];
  /** Defaults to the class's. */
  readonly scope?: Scope;
  /** Runs before the captured locals are restored. */
  readonly prologue?: (self: Local) => Ir[];
  readonly lower: (scope: Scope) => Ir;
  /** Whether it goes on past what is refused, as far as it can. */
  readonly isTolerant?: boolean;
}

/** The code of a method, constructor or initialiser, lowered when it is first called. */
export function defineBody(source: SourceClass, definition: BodyDefinition): Invoke {
  const { name, node, isStatic, parameters = [], scope = source.scope } = definition;
  const lowerAs = (isSketch: boolean): IrFunction => {
    const self = isStatic ? undefined : { name: 'this', type: declaredType(source.cls) };
    const inner = (isSketch ? scope.with({ kind: 'sketch' }) : scope)
      .with({ kind: 'body', source, self, node })
      .withVariables(parameters.map((local) => ({ local })));
    const entry = self ? [...(definition.prologue?.(self) ?? []), ...restoreCaptures(source, read(self))] : [];
    const body = definition.lower(inner);
    const refusal = mistakeInBody(source, node, name);
    if (refusal) entry.unshift(refusing(refusal));
    if (refusal?.at && !isSketch)
      scope.file.marks.push({ kind: refusal.kind, message: refusal.message, at: refusal.at });
    return {
      name: `${source.cls.simpleName || source.cls.name}.${name}`,
      owner: source.cls,
      parameters: self ? [self, ...parameters] : parameters,
      body: block(...entry, body),
    };
  };
  const lower = lazy(() => lowerAs(false));
  const { at } = node.nameOrWhole;
  scope.file.bodies.push(() => withinStack(lower, at));
  return interpret((isSketch) => (isSketch ? lowerAs(true) : lower()), {
    at,
    isConstructor: name === CONSTRUCTOR,
    isTolerant: () => definition.isTolerant ?? false,
  });
}

/** A member class of a local class reaches the locals through its outer object. */
function restoreCaptures({ placement, outerField, capturesField }: SourceClass, self: Ir): Ir[] {
  if (capturesField)
    return [{ kind: 'restore', locals: placement.captures ?? [], from: getField(capturesField, self) }];
  if (placement.nesting !== 'member' || !placement.enclosing || !outerField) return [];
  return restoreCaptures(placement.enclosing, getField(outerField, self));
}
