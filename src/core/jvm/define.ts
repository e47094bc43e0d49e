import { lazy } from '../common/lazy.ts';
import { JArray } from './array.ts';
import { classNamed, findClass } from './class-table.ts';
import { type Annotation, type ClassKind, JClass, type Members, type Supertypes } from './class.ts';
import { DeclarationReader } from './declaration.ts';
import type { interceptCalls } from './dispatch.ts';
import { enumConstants, enumValueOf, JEnum } from './enum.ts';
import type { declareOverridable } from './instance.ts';
import { isMemberOnPlatform } from './later-api.ts';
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

/** Finds a declared class. Only a member's body may call it: the class is made after its file is imported. */
export type ClassRef = () => JClass;

export interface ClassBody {
  readonly members: MemberTable;
  readonly enumFields?: (owner: JClass) => JField[];
}

/** What one file of the library declares. The file exports it as `classes`; it is only data until `libraries/load.ts` links it. */
export class Declarations {
  readonly headers: string[] = [];
  readonly bodies: [className: string, body: ClassBody][] = [];
  readonly overridables: Parameters<typeof declareOverridable>[] = [];
  readonly interceptors: Parameters<typeof interceptCalls>[] = [];

  /**
   * `classes.define('final class java.util.Optional<T> implements Serializable', {…})`. The class goes by its binary name,
   * and after the class around it; other types may go by their short names.
   */
  define(header: string, members: MemberTable = {}): ClassRef {
    const { name } = readHeader(header);
    this.headers.push(header);
    this.addMembers(name, members);
    return () => classNamed(name);
  }

  /** Adds to a class that is defined elsewhere. */
  addMembers(className: string, members: MemberTable): void {
    this.bodies.push([className, { members }]);
  }

  /** An enum, with `values` and `valueOf`. `create` makes the constants, if they need more than a `JEnum`. */
  defineEnum(
    header: string,
    constantNames: readonly string[],
    members: MemberTable = {},
    create = (cls: JClass, name: string, ordinal: number): JEnum => new JEnum(cls, name, ordinal),
  ): ClassRef {
    const cls = this.define(header, members);
    const className = readHeader(header).name;
    const modifiers = Modifier.public | Modifier.static | Modifier.final;
    const enumFields = (owner: JClass): JField[] =>
      constantNames.map((name, ordinal) => {
        const read = lazy(() => create(owner, name, ordinal));
        return new JField({ owner, name, modifiers, type: owner, enumConstant: true, read });
      });
    const implicit = {
      [`static ${className}[] values()`]: () =>
        new JArray(
          cls(),
          enumConstants(cls()).filter(({ name }) => isMemberOnPlatform(cls().fieldNamed(name))),
        ),
      [`static ${className} valueOf(String)`]: (name: string | null) => enumValueOf(cls(), name),
    };
    this.bodies.push([className, { members: implicit, enumFields }]);
    return cls;
  }

  declareOverridable(...overridable: Parameters<typeof declareOverridable>): void {
    this.overridables.push(overridable);
  }

  interceptCalls(...interceptor: Parameters<typeof interceptCalls>): void {
    this.interceptors.push(interceptor);
  }
}

export function readHeader(header: string): { modifiers: number; kind: ClassKind; name: string } {
  const reader = new DeclarationReader(header);
  return { modifiers: withDefaultAccess(reader.modifiers()), kind: KINDS[reader.next()], name: reader.next() };
}

/** Nothing but the name is read until the class is used. */
export function createClass(header: string, bodiesOf: (className: string) => readonly ClassBody[]): JClass {
  const { modifiers, kind, name } = readHeader(header);
  const rest = header.slice(header.indexOf(name) + name.length);
  const enclosing = name.includes('$') ? findClass(name.slice(0, name.lastIndexOf('$'))) : undefined;
  const simpleName = name.replace(/^.*[.$]/, '').replace(/^\d+$/, '');
  return new JClass({
    name,
    simpleName,
    kind,
    modifiers: modifiers | (enclosing && simpleName ? Modifier.static : 0),
    origin: 'library',
    nesting: simpleName === '' ? 'anonymous' : enclosing ? 'member' : 'top',
    enclosing,
    typeParameters: (owner) => new DeclarationReader(rest, owner).typeParameters(owner),
    supertypes: (owner) => readSupertypes(owner, rest),
    members: (owner) => readMembers(owner, bodiesOf(name)),
  });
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

function readMembers(owner: JClass, bodies: readonly ClassBody[]): Members {
  const enumFields = bodies.flatMap((body) => body.enumFields?.(owner) ?? []);
  const members = bodies
    .flatMap((body) => Object.entries(body.members))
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
  return new JMethod({ ...method, defaultValue: body, invoke: (annotation) => (annotation as Annotation).get(name) });
}
