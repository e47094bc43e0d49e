import { capitalized } from '../../common/words.ts';
import { declaredFields, isClosed, isPublic, notOpened } from '../../jdk/reflect/access.ts';
import { ReflectedField } from '../../jdk/reflect/field.ts';
import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { platform } from '../../jvm/environment.ts';
import { illegalArgument, type JavaException } from '../../jvm/exception.ts';
import { JField, type JMethod } from '../../jvm/member.ts';
import { assumeEmpty } from '../../jvm/missing-class.ts';
import { Modifier } from '../../jvm/modifiers.ts';
import { type JType, objectClass } from '../../jvm/types.ts';
import type { Resolution, ResolvedSite } from '../adapter.ts';
import { resolveAnnotatedField } from '../adapters/annotated.ts';
import { jsonIo, seeAlso } from '../errors.ts';
import type { Gson } from '../gson.ts';
import { accessVerdict } from '../options.ts';
import { unreadFields } from '../show/shape.ts';
import { rawTypeOf } from '../types/canonical.ts';
import { resolveIn } from '../types/resolve.ts';
import { TypeToken } from '../types/type-token.ts';
import { fieldExclusion } from './exclusion.ts';
import { SERIALIZED_NAME } from './naming.ts';
import { namesInBuild } from './release-build.ts';
import { type Shortcut, shortcutFor } from './shortcuts.ts';

/** A field with its JSON name and its adapter. */
export interface BoundField extends ResolvedSite, Successor {
  readonly field: JField;
  readonly name: string;
  /** A record's component is read through this. */
  readonly accessor: JMethod | undefined;
  /** Why using it must fail, if an access filter keeps Gson from it. */
  readonly denial: string | undefined;
  readonly shortcut: Shortcut | undefined;
}

/** What followed a member the last time. */
interface Successor {
  nextName: string | undefined;
  nextField: BoundField | undefined;
}

/** The fields of a class and its superclasses that Gson binds. */
export class BoundFields {
  /** By JSON name, alternates included. */
  readonly read = new Map<string, BoundField>();
  readonly written = new Map<string, BoundField>();
  private readonly namesTaken = new Set<string>();

  constructor(
    private readonly token: TypeToken,
    private readonly gson: Gson,
  ) {
    let type: JType | undefined = token.raw.isInterface ? undefined : token.type;
    while (type && rawTypeOf(type) !== objectClass()) {
      const cls = rawTypeOf(type);
      if (cls.kind === 'missing') {
        assumeEmpty(cls);
        break;
      }
      if (cls.name === 'com.google.gson.Gson') this.addFirstFieldOfGson(cls);
      const fields = declaredFields(cls);
      const isRestricted = fields.length > 0 && this.isRestricted(cls);
      for (const field of fields) this.add(field, type, isRestricted);
      type = cls.genericSuperclass && resolveIn(type, cls.genericSuperclass);
    }
  }

  /** Members mostly come in the same order each time, and comparing a name is cheaper than looking it up. */
  find(name: string, previous: BoundField | undefined): BoundField | undefined {
    if (!previous) return this.read.get(name);
    if (previous.nextName !== name) {
      previous.nextName = name;
      previous.nextField = this.read.get(name);
    }
    return previous.nextField;
  }

  /** A class that holds a `Gson` fails on the `ThreadLocal` in that. If it does not, the other fields are not known. */
  private addFirstFieldOfGson(owner: JClass): void {
    const { options } = this.gson;
    const name = 'threadLocalAdapterResults';
    const modifiers = Modifier.private | Modifier.final;
    const field = new JField({ owner, name, modifiers, type: classNamed('java.lang.ThreadLocal') });
    if (options.excludedModifiers & Modifier.static && !this.isRestricted(owner)) this.add(field, owner, false);
  }

  private isRestricted(cls: JClass): boolean {
    const verdict = accessVerdict(cls, this.gson.options);
    if (verdict === 'BLOCK_ALL')
      throw reflectionBlocked(`${cls.toString()} (supertype of ${this.token.raw.toString()})`);
    return verdict === 'BLOCK_INACCESSIBLE';
  }

  private add(field: JField, context: JType, isRestricted: boolean): void {
    const { options } = this.gson;
    const isRecord = this.token.raw.kind === 'record' && platform().records;
    const isWritten = !fieldExclusion(field, 'write', options);
    const isRead = !fieldExclusion(field, 'read', options) && !(isRecord && field.isStatic);
    if (!isRead) unreadFields.add(field);
    if (!isWritten && !isRead) return;
    const accessor = isRecord && !field.isStatic ? accessorOf(field) : undefined;
    if (!isRestricted && isClosed(field.owner) && !isPublic(field)) throw inaccessible(field);
    const names = namesInBuild(field, this.token.raw, options.naming);
    const resolution = this.resolve(field, new TypeToken(resolveIn(context, field.type)));
    const denial = isRestricted && !isPublic(accessor ?? field) ? denialOf(field, accessor) : undefined;
    const shortcut =
      denial || (field.owner.kind === 'record' && !isRecord) ? undefined : shortcutFor(field, resolution);
    const bound: BoundField = {
      kind: 'field',
      resolution,
      field,
      name: names[0],
      accessor,
      denial,
      shortcut,
      nextName: undefined,
      nextField: undefined,
    };
    if (!platform().namesClashByDirection) for (const name of names) this.takeName(name);
    if (isRead) for (const name of names) this.put(this.read, name, bound);
    if (isWritten) this.put(this.written, bound.name, bound);
  }

  private resolve(field: JField, token: TypeToken): Resolution {
    return resolveAnnotatedField(field, token, this.gson) ?? this.gson.resolve(token);
  }

  /** Gson 2.10 lets no two fields share a name, even if one is only read and the other only written. */
  private takeName(name: string): void {
    if (this.namesTaken.has(name)) {
      throw illegalArgument(`${this.token.type.toString()} declares multiple JSON fields named ${name}`);
    }
    this.namesTaken.add(name);
  }

  private put(fields: Map<string, BoundField>, name: string, bound: BoundField): void {
    const earlier = fields.get(name);
    fields.set(name, bound);
    if (!earlier) return;
    throw illegalArgument(
      `Class ${this.token.raw.name} declares multiple JSON fields named '${name}'; conflict is caused by fields ` +
        `${describeField(earlier.field)} and ${describeField(bound.field)}${seeAlso('duplicate-fields')}`,
    );
  }
}

export function describeField({ owner, name }: JField): string {
  return `${owner.name}#${name}`;
}

export function describeAccessor({ owner, name }: JMethod): string {
  return `method '${owner.name}#${name}()'`;
}

export function isStaticFinal({ isStatic, modifiers }: JField): boolean {
  return isStatic && (modifiers & Modifier.final) !== 0;
}

export function reflectionBlocked(subject: string): JavaException {
  return jsonIo(
    `ReflectionAccessFilter does not permit using reflection for ${subject}. ` +
      'Register a TypeAdapter for this type or adjust the access filter.',
  );
}

function accessorOf(field: JField): JMethod | undefined {
  const accessor = field.owner.methodsNamed(field.name).find(({ parameterTypes }) => parameterTypes.length === 0);
  if (accessor?.annotation(SERIALIZED_NAME) && !field.annotation(SERIALIZED_NAME)) {
    throw jsonIo(`@SerializedName on ${describeAccessor(accessor)} is not supported`);
  }
  return accessor;
}

function inaccessible(field: JField): JavaException {
  if (!platform().explainsClosedMembers) return notOpened(`field ${new ReflectedField(field).toString()}`, field.owner);
  const [verb, end] = platform().rewordsReflection ? ['increase', '.'] : ['change', ''];
  return jsonIo(
    `Failed making field '${describeField(field)}' accessible; either ${verb} its visibility or write a custom ` +
      `TypeAdapter for its declaring type${end}${seeAlso('reflection-inaccessible')}`,
  );
}

function denialOf(field: JField, accessor: JMethod | undefined): string {
  return accessDenial(accessor ? describeAccessor(accessor) : `field '${describeField(field)}'`);
}

export function accessDenial(member: string): string {
  return (
    `${capitalized(member)} is not accessible and ReflectionAccessFilter does not permit making ` +
    'it accessible. Register a TypeAdapter for the declaring type, adjust the access filter or increase the ' +
    'visibility of the element and its declaring type.'
  );
}
