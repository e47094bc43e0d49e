import type { JClass } from '../../../jvm/class.ts';
import { declaredType } from '../../../jvm/generics.ts';
import type { JMethod } from '../../../jvm/member.ts';
import { assumeEmpty, refuseMissing } from '../../../jvm/missing-class.ts';
import { Modifier } from '../../../jvm/modifiers.ts';
import { type JType, objectClass, ParameterizedType, stringClass, TypeVariable } from '../../../jvm/types.ts';
import { requireNonNull } from '../../../jvm/values.ts';
import { constant, native, read } from '../../ir/build.ts';
import type { Ir, Local } from '../../ir/nodes.ts';
import { type Callable, callableOf, missingAncestor } from '../../types/members.ts';
import { defineAnonymousConstructor } from '../declare/constructors.ts';
import { declareLocalClass } from '../declare/local-classes.ts';
import { sourceOf } from '../declare/source-class.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { findMemberClass, resolveType } from '../type-names.ts';
import { lowerArguments } from './calls.ts';
import { checked, settle } from './conversions.ts';
import type { Expression, Typed } from './expression.ts';
import { lowerTyped } from './expressions.ts';
import { type Argument, type Invocation, invoke } from './invocation.ts';
import { findInstance } from './names.ts';

export interface Creation {
  readonly type: JType;
  /** Whether the class's type arguments are to be inferred. */
  readonly diamond: boolean;
  readonly args: readonly Argument[];
  /** The body of an anonymous class. */
  readonly body?: Syntax;
  /** The leading arguments that the source does not spell, if they are not the usual ones. */
  readonly hidden?: readonly Ir[];
}

/** Its arguments follow, after a space. */
const A_CONSTRUCTOR = 'constructor ';

export function lowerNew(node: Syntax, scope: Scope): Expression {
  const typeNode = node.field('type');
  const outer = node.tokens[0] === '.' ? lowerTyped(node.children[0], scope) : undefined;
  const inner =
    outer && findMemberClass(outer.type.erasure, (typeNode.child('type_identifier') ?? typeNode).text, scope);
  const type = resolveType(typeNode, inner ? scope.with({ kind: 'localClass', cls: inner }) : scope);
  if (type instanceof TypeVariable)
    throw typeNode.mistake(`${type.name} is a type variable, so it cannot be instantiated`);
  if (type.erasure.kind === 'enum') throw typeNode.mistake(`${typeNode.text} is an enum, so it cannot be instantiated`);
  const diamond = typeNode.child('type_arguments')?.children.length === 0;
  const args = lowerArguments(node.field('arguments'), scope);
  const hidden = outer && hiddenArguments(type.erasure, node, scope, { outer });
  return create({ type, diamond, args, body: node.child('class_body'), hidden }, typeNode, scope);
}

export function lowerEnumConstant(node: Syntax, ordinal: number, scope: Scope): Ir {
  const name = node.field('name');
  const args = lowerArguments(node.optional('arguments'), scope);
  const hidden = [constant(name.text), constant(ordinal)];
  const creation = { type: scope.body.source.cls, diamond: false, args, body: node.optional('body'), hidden };
  return settle(create(creation, name, scope)).ir;
}

export function create({ type, diamond, args, body, hidden }: Creation, node: Syntax, scope: Scope): Expression {
  const cls = type.erasure;
  if (!body && cls.modifiers & Modifier.abstract)
    throw node.mistake(`${cls.simpleName} is abstract, so it cannot be instantiated`);
  const base = cls.isInterface ? objectClass() : cls;
  const candidates = constructorsOf(base, diamond ? declaredType(cls) : type, node).map((callable) =>
    diamond ? withInferredClass(callable, cls) : { ...callable, returnType: type },
  );
  const leading = hidden ?? hiddenArguments(base, node, scope);
  const build: Invocation['build'] = ({ method }, converted, solved) => {
    const all = [...leading, ...converted];
    const identity = cls === stringClass() ? 'fresh' : undefined;
    if (!body) return { ir: { kind: 'new', constructor: method, args: all }, identity };
    const anonymous = declareLocalClass(body, scope, solved);
    const constructor = defineAnonymousConstructor(anonymous, method);
    const ir: Ir = { kind: 'new', constructor, args: [...hiddenArguments(anonymous.cls, node, scope), ...all] };
    return diamond ? { ir } : { ir, type: anonymous.cls };
  };
  return invoke({ type, what: A_CONSTRUCTOR, node, candidates, args, build }, scope);
}

/** The `this(…)` or `super(…)` that starts a constructor; without a node, the implicit `super()`. */
export function lowerConstructorChain(node: Syntax | undefined, ownHidden: readonly Local[], scope: Scope): Ir {
  const { source, self, node: declaration } = scope.body;
  const place = node ?? declaration.nameOrWhole;
  const delegates = node?.field('constructor').type === 'this';
  const type = delegates ? declaredType(source.cls) : (source.cls.genericSuperclass as JType);
  if (type.erasure.kind === 'missing') return native(() => assumeEmpty(type.erasure));
  const qualifier = node?.optional('object');
  const outer = qualifier && lowerTyped(qualifier, scope);
  const passesOwn = delegates || source.cls.kind === 'enum';
  const leading = passesOwn
    ? ownHidden.map(read)
    : hiddenArguments(type.erasure, place, scope, { outer, skipSelf: true });
  const args = lowerArguments(node?.field('arguments'), scope);
  const candidates = constructorsOf(type.erasure, type, place);
  const build: Invocation['build'] = ({ method }, converted) => ({
    ir: { kind: 'chainConstructor', constructor: method, self: self as Local, args: [...leading, ...converted] },
  });
  return settle(invoke({ type, what: A_CONSTRUCTOR, node: place, candidates, args, build }, scope)).ir;
}

function constructorsOf(cls: JClass, type: JType, node: Syntax): Callable[] {
  const missing = sourceOf(cls) ? undefined : missingAncestor(type);
  if (missing) throw refuseMissing(missing, node.at);
  const hiddenCount = cls.name === 'java.lang.Enum' ? 2 : (sourceOf(cls)?.hiddenParameters.length ?? 0);
  return cls.constructors.map((constructor: JMethod) => callableOf(type, constructor, hiddenCount));
}

/** A diamond makes the class's variables the constructor's. */
function withInferredClass(callable: Callable, cls: JClass): Callable {
  const typeParameters = [...cls.typeParameters, ...callable.typeParameters];
  return {
    ...callable,
    typeParameters,
    bindings: new Map(),
    returnType: new ParameterizedType(cls, cls.typeParameters),
  };
}

/** The outer object and the captured locals that a constructor of `cls` takes first. */
function hiddenArguments(
  cls: JClass,
  node: Syntax,
  scope: Scope,
  options: { outer?: Typed; skipSelf?: boolean } = {},
): Ir[] {
  const source = sourceOf(cls);
  const args: Ir[] = [];
  if (source?.outerField) {
    const wanted = source.outerField.type.erasure;
    const accept = (each: JClass): boolean => (cls.nesting === 'member' ? each.isSubclassOf(wanted) : each === wanted);
    const outer = options.outer
      ? native(requireNonNull, checked(options.outer))
      : findInstance(accept, scope, options.skipSelf)?.ir;
    if (!outer)
      throw node.mistake(
        `${cls.simpleName} is an inner class: it needs an instance of ${wanted.simpleName}, or to be static`,
      );
    args.push(outer);
  }
  if (source?.capturesField) args.push({ kind: 'capture', locals: source.placement.captures ?? [] });
  return args;
}
