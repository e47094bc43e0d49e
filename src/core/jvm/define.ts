import type { JAnnotation } from './annotation.ts';
import { JArray } from './array.ts';
import { classNamed, findClass, registerClass } from './class-table.ts';
import { type ClassKind, JClass, type Members, type Supertypes } from './class.ts';
import { DeclarationReader } from './declaration.ts';
import { enumConstants, enumValueOf, JEnum } from './enum.ts';
import { cached, lazy } from './lazy.ts';
import { CONSTRUCTOR, type Invoke, JField, JMethod } from './member.ts';
import { Modifier, modifiersOf } from './modifiers.ts';
import type { JValue } from './object.ts';
import { VOID } from './primitives.ts';
import { arrayOf, type JType, objectClass, ParameterizedType } from './types.ts';

/**
 * A library class's members: Java declarations without parameter names, each with its body. All are public unless they
 * say otherwise.
 *
 * - `'int indexOf(String)'`, `'static <T> List<T> of(T...)'`: the receiver comes first, and is never null; a varargs
 *   parameter arrives as one `JArray`. In an interface a method is abstract unless `default` or `static`; if it has a
 *   body even so, that serves every library class which implements it. `null` means no body.
 * - `'new(int)'`: a constructor, which returns the new object.
 * - `'static final int SIZE'`: a field, whose body reads it; that of a `static final` one runs once. With `null` for a
 *   body, the field has a slot in an `Instance`.
 * - In an annotation type, an element's body gives its default.
 */
export type MemberTable = Readonly<Record<string, ((...args: never[]) => JValue | void) | null>>;

const KINDS: Readonly<Record<string, ClassKind>> = {
  class: 'class',
  interface: 'interface',
  enum: 'enum',
  '@interface': 'annotation',
};

const memberTables = new Map<string, MemberTable[]>();

/**
 * Adds a class to the library: `defineClass('final class java.util.Optional<T> implements Serializable', {…})`. The
 * class goes by its binary name, and after the class around it; other types may go by their short names. Nothing but the
 * name is read until the class is used.
 */
export function defineClass(header: string, members: MemberTable = {}, enumFields?: (cls: JClass) => JField[]): JClass {
  const reader = new DeclarationReader(header);
  const modifiers = withDefaultAccess(reader.modifiers());
  const kind = KINDS[reader.next()];
  const name = reader.next();
  const rest = header.slice(header.indexOf(name) + name.length);
  const enclosing = name.includes('$') ? findClass(name.slice(0, name.lastIndexOf('$'))) : undefined;
  const simpleName = name.replace(/^.*[.$]/, '').replace(/^\d+$/, '');
  const cls = new JClass({
    name,
    simpleName,
    kind,
    modifiers: modifiers | (enclosing && simpleName ? Modifier.static : 0),
    origin: 'library',
    nesting: simpleName === '' ? 'anonymous' : enclosing ? 'member' : 'top',
    enclosing,
    typeParameters: (owner) => new DeclarationReader(rest, owner).typeParameters(owner),
    supertypes: (owner) => readSupertypes(owner, rest),
    members: (owner) => readMembers(owner, enumFields?.(owner) ?? []),
  });
  registerClass(cls);
  addMembers(name, members);
  return cls;
}

/** Adds to a class that another module defines, for a class too large for one file. */
export function addMembers(className: string, members: MemberTable): void {
  cached(memberTables, className, () => []).push(members);
}

/** Adds an enum, with `values` and `valueOf`. `create` makes the constants, if they need more than a `JEnum`. */
export function defineEnum(
  header: string,
  constantNames: readonly string[],
  members: MemberTable = {},
  create = (cls: JClass, name: string, ordinal: number): JEnum => new JEnum(cls, name, ordinal),
): JClass {
  const modifiers = Modifier.public | Modifier.static | Modifier.final;
  const cls = defineClass(header, members, (owner) =>
    constantNames.map((name, ordinal) => {
      const read = lazy(() => create(owner, name, ordinal));
      return new JField({ owner, name, modifiers, type: owner, enumConstant: true, read });
    }),
  );
  addMembers(cls.name, {
    [`static ${cls.name}[] values()`]: () => new JArray(cls, enumConstants(cls)),
    [`static ${cls.name} valueOf(String)`]: (name: string | null) => enumValueOf(cls, name),
  });
  return cls;
}

function withDefaultAccess(words: readonly string[]): number {
  const modifiers = modifiersOf(words);
  return modifiers & (Modifier.private | Modifier.protected) ? modifiers : modifiers | Modifier.public;
}

function readSupertypes(cls: JClass, text: string): Supertypes {
  const reader = new DeclarationReader(text, cls, cls.typeParameters);
  reader.skipTypeParameters();
  const extended = reader.accept('extends') ? reader.types(',') : [];
  const implemented = reader.accept('implements') ? reader.types(',') : [];
  if (cls.kind === 'annotation')
    return { superclass: undefined, interfaces: [classNamed('java.lang.annotation.Annotation')] };
  if (cls.isInterface) return { superclass: undefined, interfaces: extended };
  const implicit = cls.kind === 'enum' ? new ParameterizedType(classNamed('java.lang.Enum'), [cls]) : objectClass();
  return {
    superclass: cls === objectClass() ? undefined : (extended[0] ?? implicit),
    interfaces: implemented.filter((type) => type.erasure.kind !== 'missing'),
  };
}

function readMembers(owner: JClass, enumFields: readonly JField[]): Members {
  const members = (memberTables.get(owner.name) ?? [])
    .flatMap((table) => Object.entries(table))
    .map(([declaration, body]) => readMember(owner, declaration, (body ?? undefined) as Invoke | undefined));
  const callables = members.filter((member) => member instanceof JMethod);
  return {
    fields: [...enumFields, ...members.filter((member) => member instanceof JField)],
    methods: callables.filter((member) => member.name !== CONSTRUCTOR),
    constructors: callables.filter((member) => member.name === CONSTRUCTOR),
  };
}

function readMember(owner: JClass, declaration: string, body: Invoke | undefined): JField | JMethod {
  const reader = new DeclarationReader(declaration, owner, owner.typeParameters);
  const words = reader.modifiers();
  let modifiers = withDefaultAccess(words);
  const typeParameters = reader.typeParameters();
  const isConstructor = reader.accept('new');
  const type = isConstructor ? VOID : reader.type();
  const name = isConstructor ? CONSTRUCTOR : reader.next();
  if (!reader.accept('(')) {
    const isConstant = words.includes('static') && words.includes('final');
    return new JField({ owner, name, modifiers, type, read: body && isConstant ? lazy(body) : body });
  }
  const parameterTypes: JType[] = reader.peek() === ')' ? [] : reader.types(',');
  const varargs = reader.accept('...');
  if (varargs) parameterTypes.push(arrayOf(parameterTypes.pop() as JType));
  if (reader.next() !== ')') throw new Error(`Cannot read the parameters of "${declaration}"`);
  if (owner.isInterface && !words.includes('default') && !words.includes('static')) modifiers |= Modifier.abstract;
  const method = { owner, name, modifiers, typeParameters, parameterTypes, returnType: type, varargs };
  if (owner.kind !== 'annotation') return new JMethod({ ...method, invoke: body });
  return new JMethod({ ...method, defaultValue: body, invoke: (annotation) => (annotation as JAnnotation).get(name) });
}
