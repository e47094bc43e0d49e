import type { JClass } from '../../../jvm/class.ts';
import { CONSTRUCTOR, type Invoke, type JField, JMethod } from '../../../jvm/member.ts';
import { Modifier, modifiersOf } from '../../../jvm/modifiers.ts';
import { VOID } from '../../../jvm/primitives.ts';
import type { TypeVariable } from '../../../jvm/types.ts';
import { block, native, read, setField, temporary } from '../../ir/build.ts';
import type { Ir, Local } from '../../ir/nodes.ts';
import { convert } from '../lower/conversions.ts';
import { lowerConstructorChain } from '../lower/creation.ts';
import { deferred, step } from '../lower/deferral.ts';
import { lowerStatements, returning } from '../lower/statements.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { annotationsOf } from './annotations.ts';
import { defineBody } from './bodies.ts';
import { defineInitializer } from './initializers.ts';
import { componentFieldsOf, enterGenerics, type Parameter, readParameters } from './members.ts';
import type { SourceClass } from './source-class.ts';

const ACCESS = Modifier.public | Modifier.protected | Modifier.private;

interface ConstructorDeclaration {
  /** Absent for an implicit one. */
  readonly node?: Syntax;
  readonly scope: Scope;
  readonly typeParameters?: readonly TypeVariable[];
  readonly parameters: readonly Parameter[];
}

/** An anonymous class has none here: `defineAnonymousConstructor` makes the one that its `new` needs. */
export function declareConstructors(source: SourceClass): JMethod[] {
  const { cls, scope } = source;
  if (cls.nesting === 'anonymous') return [];
  const components = cls.kind === 'record' ? readParameters(source.node.field('parameters'), scope) : [];
  const declarations = source.members.flatMap((node): ConstructorDeclaration[] => {
    if (node.type === 'compact_constructor_declaration') return [{ node, scope, parameters: components }];
    if (node.type !== 'constructor_declaration') return [];
    const name = node.field('name');
    if (name.text !== cls.simpleName) throw name.mistake(`${name.text} needs a return type, or the name of its class`);
    const generics = enterGenerics(node, source);
    return [{ node, ...generics, parameters: readParameters(node.field('parameters'), generics.scope) }];
  });
  const isCanonical = ({ parameters }: ConstructorDeclaration): boolean =>
    parameters.length === components.length &&
    parameters.every(({ type }, index) => type.erasure === components[index].type.erasure);
  if (cls.kind === 'record' ? !declarations.some(isCanonical) : declarations.length === 0)
    declarations.push({ scope, parameters: components });
  const initializer = defineInitializer(source, false);
  return declarations.map((declaration) => declareConstructor(source, declaration, initializer));
}

function declareConstructor(
  source: SourceClass,
  declaration: ConstructorDeclaration,
  initializer: Invoke | undefined,
): JMethod {
  const { cls } = source;
  const { node, scope, typeParameters } = declaration;
  const hidden = source.hiddenParameters.map(temporary);
  const parameters = declaration.parameters.map(({ name, type }) => ({ name: name.text, type }));
  const statements = node?.field('body').children ?? [];
  const chain = statements.find(({ type }) => type === 'explicit_constructor_invocation');
  const rest = statements.filter((each) => each !== chain);
  const lower = (inner: Scope): Ir => {
    const self = inner.body.self as Local;
    const lowerChain = (): Ir => lowerConstructorChain(chain, hidden, inner);
    const delegates = chain?.field('constructor').type === 'this';
    const assignsComponents = cls.kind === 'record' && node?.type !== 'constructor_declaration';
    return block(
      chain ? step(chain.at, inner, lowerChain) : deferred((node ?? source.node).nameOrWhole.at, inner, lowerChain),
      ...(initializer && !delegates ? [native(initializer, read(self))] : []),
      returning(
        inner,
        (value, at) => convert(value, VOID, at),
        (body) => lowerStatements(rest, body),
      ),
      ...(assignsComponents ? storeIn(self, componentFieldsOf(source), parameters) : []),
      read(self),
    );
  };
  return new JMethod({
    owner: cls,
    name: CONSTRUCTOR,
    modifiers: modifiersOfConstructor(cls, node),
    at: node?.field('name').at ?? cls.at,
    annotations: () => (node ? annotationsOf(node, scope) : []),
    typeParameters,
    parameterTypes: [...hidden, ...parameters].map(({ type }) => type),
    varargs: declaration.parameters.at(-1)?.varargs,
    isEmpty: !initializer && statements.length + hidden.length + parameters.length === 0,
    returnType: VOID,
    invoke: defineConstructorBody(source, node ?? source.node, scope, [...hidden, ...parameters], lower),
  });
}

function modifiersOfConstructor(cls: JClass, node: Syntax | undefined): number {
  if (cls.kind === 'enum') return Modifier.private;
  return node ? modifiersOf(node.modifierWords) : cls.modifiers & ACCESS;
}

/** The constructor of an anonymous class: it passes all its own arguments on to `inherited`. */
export function defineAnonymousConstructor(source: SourceClass, inherited: JMethod): JMethod {
  const passed = inherited.parameterTypes.map(temporary);
  const parameters = [...source.hiddenParameters.map(temporary), ...passed];
  const lower = (scope: Scope): Ir => {
    const self = scope.body.self as Local;
    const initializer = defineInitializer(source, false);
    const chain: Ir = { kind: 'chainConstructor', constructor: inherited, self, args: passed.map(read) };
    return block(chain, ...(initializer ? [native(initializer, read(self))] : []), read(self));
  };
  const invoke = defineConstructorBody(source, source.node, source.scope, parameters, lower);
  const parameterTypes = parameters.map(({ type }) => type);
  return new JMethod({ owner: source.cls, name: CONSTRUCTOR, modifiers: 0, parameterTypes, returnType: VOID, invoke });
}

/** The outer object and the captured locals are stored first: the superclass's constructor may call a method that needs them. */
function defineConstructorBody(
  source: SourceClass,
  node: Syntax,
  scope: Scope,
  parameters: readonly Local[],
  lower: (scope: Scope) => Ir,
): Invoke {
  const prologue = (self: Local): Ir[] => storeIn(self, source.syntheticFields, parameters);
  return defineBody(source, { name: CONSTRUCTOR, node, scope, isStatic: false, parameters, prologue, lower });
}

function storeIn(self: Local, fields: readonly JField[], values: readonly Local[]): Ir[] {
  return fields.map((field, index) => setField(field, read(self), read(values[index])));
}
