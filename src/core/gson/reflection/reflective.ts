import { cut } from '../../common/words.ts';
import { isPublic } from '../../jdk/reflect/access.ts';
import { asStored } from '../../jdk/reflect/assignment.ts';
import { cannotGet, cannotSet } from '../../jdk/reflect/field.ts';
import { boxerFor } from '../../jvm/boxes.ts';
import { isJodaClass } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { platform } from '../../jvm/environment.ts';
import { illegalArgument, JavaException } from '../../jvm/exception.ts';
import { Instance } from '../../jvm/instance.ts';
import type { Invoke, JField, JMethod } from '../../jvm/member.ts';
import { missingSuperclassOf, refuseMissing } from '../../jvm/missing-class.ts';
import { type Refusal, unsupported } from '../../jvm/refusal.ts';
import type { HasFields, JObject, JRef, JValue } from '../../jvm/object.ts';
import { assume, assumptions } from '../../jvm/unknown.ts';
import { isInstance, javaToString } from '../../jvm/values.ts';
import { ILLEGAL_STATE } from '../../stream/gson-messages.ts';
import { NullableAdapter, readPart, ReflectingAdapter, writePart, writeWith, type TypeAdapter } from '../adapter.ts';
import { builtIn } from '../adapters/built-in.ts';
import { assertionError, jsonIo, jsonParse, jsonSyntax, runtimeException, wrapped } from '../errors.ts';
import type { Gson } from '../gson.ts';
import type { GsonReader } from '../io/reader.ts';
import type { GsonWriter } from '../io/writer.ts';
import { blameField } from '../observe/blame.ts';
import type { Filling } from '../observe/member-observer.ts';
import { accessVerdict } from '../options.ts';
import * as Form from '../plan/forms.ts';
import { Plan, type Reflection } from '../plan/plan.ts';
import { readByPlan } from '../plan/read.ts';
import { writeByPlan } from '../plan/write.ts';
import { printable } from '../show/dump.ts';
import { dataFieldsOf } from '../show/shape.ts';
import type { TypeToken } from '../types/type-token.ts';
import {
  accessDenial,
  type BoundField,
  BoundFields,
  describeAccessor,
  describeField,
  isStaticFinal,
  reflectionBlocked,
} from './bound-fields.ts';
import {
  canonicalConstructorOf,
  type Construct,
  constructorFor,
  describeConstructor,
  instanceCreatorFor,
  requireOpenConstructor,
  runConstructor,
} from './construction.ts';
import { isNameless, namelessClassAdapter } from './exclusion.ts';
import { readByShortcut } from './shortcuts.ts';
import { standInFor } from './stand-ins.ts';

/** Of those that a missing superclass might take. */
const MOST_NAMED_MEMBERS = 10;

/** Binds a class field by field. */
abstract class ReflectiveAdapter extends ReflectingAdapter implements Reflection {
  readonly fields: BoundFields;
  readonly objectBytes: number;
  private readonly missingSuperclass: JClass | undefined;
  private readonly standsInFor: string | undefined;
  private readonly unreadNames = new Set<string>();

  constructor(
    token: TypeToken,
    private readonly gson: Gson,
  ) {
    super(token.raw);
    this.fields = new BoundFields(token, gson);
    this.missingSuperclass = missingSuperclassOf(token.raw);
    this.standsInFor = standInFor(token.raw);
    this.objectBytes = 48 + 8 * token.raw.blankFields.length;
    const isPlain =
      token.raw.origin === 'source' &&
      !this.missingSuperclass &&
      !this.standsInFor &&
      !instanceCreatorFor(token, gson.options);
    this.plan = isPlain ? new Plan(Form.OBJECT, token.raw, { reflection: this }) : undefined;
  }

  /** The object that takes the members' values. */
  abstract begin(): JObject;
  abstract readField(bound: BoundField, reader: GsonReader, target: JObject): void;
  abstract finish(target: JObject): JRef;

  protected override readValue(reader: GsonReader): JRef {
    const planned = readByPlan(this.plan, reader);
    if (planned) return planned;
    // The missing class may be a collection, which Gson would not bind by its fields.
    if (this.missingSuperclass && reader.peek() === 'BEGIN_ARRAY') throw refuseMissing(this.missingSuperclass);
    const target = this.begin();
    reader.observer?.building?.(target, this.fields);
    reader.hold(target, this.objectBytes);
    let filling: Filling | undefined;
    try {
      reader.beginObject();
      filling = reader.follower?.filling(target, this.fields);
      this.readMembers(reader, target, filling);
    } catch (error) {
      throw wrapped(error, jsonSyntax, ILLEGAL_STATE);
    }
    reader.endObject();
    const object = this.finish(target);
    filling?.done(object);
    return object;
  }

  private readMembers(reader: GsonReader, target: JObject, filling: Filling | undefined): void {
    // An `InstanceCreator` may have made anything.
    const slots =
      !reader.observer && !reader.isExtended && target.cls === this.boundClass && (target as HasFields).fields;
    let bound: BoundField | undefined;
    while (reader.hasNext()) {
      const name = reader.nextName();
      bound = this.fields.find(name, bound);
      if (!bound) {
        if (this.missingSuperclass) this.assumeUnread(name, this.missingSuperclass);
        reader.observer?.skippingMember?.(name, target);
        reader.skipValue();
        continue;
      }
      try {
        const value = slots && bound.shortcut ? readByShortcut(bound.shortcut, reader, this.gson) : undefined;
        if (slots && value !== undefined) slots[bound.field.slot] = value;
        else this.readField(bound, reader, target);
        filling?.stored(bound);
      } catch (error) {
        blameField(error, bound.field);
        if (!filling?.recovers(bound, error)) throw error;
      }
    }
  }

  private assumeUnread(name: string, { simpleName, at }: JClass): void {
    if (this.unreadNames.has(name) || this.unreadNames.size > MOST_NAMED_MEMBERS) return;
    const member =
      this.unreadNames.add(name).size > MOST_NAMED_MEMBERS
        ? 'further members'
        : `the member \`${printable(cut(name))}\``;
    assume(`\`${simpleName}\` does not take ${member}, which \`${this.boundClass.simpleName}\` has no field for`, at);
  }

  protected override writeValue(writer: GsonWriter, source: NonNullable<JRef>): void {
    if (writeByPlan(this.plan, writer, source)) return;
    if (this.standsInFor) throw unsupported(`Writing ${this.standsInFor} by its fields`);
    writer.beginObject();
    writer.observer?.reflecting(writer, this.boundClass, this.gson);
    for (const bound of this.fields.written.values()) this.writeField(bound, writer, source);
    writer.endObject();
  }

  writeField(bound: BoundField, writer: GsonWriter, source: NonNullable<JRef>): void {
    const value = valueOf(bound, source);
    if (value === source) return;
    writer.name(bound.name);
    if (bound.resolution.source) writePart(bound.resolution, writer, value, bound.field);
    else writeWith(bound.resolution.adapter, writer, value, bound.field);
  }
}

class FieldsAdapter extends ReflectiveAdapter {
  private readonly construct: Construct;

  constructor(token: TypeToken, gson: Gson) {
    super(token, gson);
    this.construct = constructorFor(token, gson.options, 'object');
  }

  override begin(): JObject {
    return this.construct();
  }

  override readField(bound: BoundField, reader: GsonReader, target: JObject): void {
    const { field } = bound;
    const value = readPart(bound, reader);
    const cls = field.type.erasure;
    if (value === null && cls.isPrimitive) return;
    if (bound.denial) throw jsonIo(bound.denial);
    if (isStaticFinal(field) ? !platform().explainsStaticFinal : field.owner.kind === 'record' && !field.isStatic)
      throw finalField(field, value);
    if (isStaticFinal(field)) throw jsonIo(`Cannot set value of 'static final' field '${describeField(field)}'`);
    if (!field.isStatic && !isInstance(target, field.owner)) throw illegalArgument(cannotSet(field, target));
    const stored = asStored(value, cls);
    if (stored === undefined) throw illegalArgument(cannotSet(field, value));
    reader.observer?.storing?.(field, target, stored);
    field.set(target, stored);
  }

  override finish(target: JObject): JRef {
    return target;
  }
}

/** Gathers the components in a blank instance, and hands them to the canonical constructor. */
class RecordAdapter extends ReflectiveAdapter {
  private readonly components: readonly JField[];
  private readonly canonical: JMethod;

  constructor(token: TypeToken, gson: Gson) {
    super(token, gson);
    this.components = dataFieldsOf(token.raw);
    this.canonical = canonicalConstructorOf(token.raw);
    if (accessVerdict(token.raw, gson.options) === 'BLOCK_INACCESSIBLE' && !isPublic(this.canonical)) {
      throw jsonIo(accessDenial(`constructor '${describeConstructor(this.canonical)}'`));
    }
  }

  override begin(): JObject {
    return new Instance(this.boundClass, this.boundClass.blankFields.slice());
  }

  /** A value of the wrong class is kept as it is: it fails only when the constructor is called. */
  override readField(bound: BoundField, reader: GsonReader, target: JObject): void {
    const { field } = bound;
    const value = readPart(bound, reader);
    if (value === null && field.type.erasure.isPrimitive) {
      const problem = `null is not allowed as value for record component '${field.name}' of primitive type`;
      throw jsonParse(`${problem}; at path ${reader.getPath()}`);
    }
    const stored = asStored(value, field.type.erasure) ?? value;
    reader.observer?.storing?.(field, target, stored);
    field.set(target, stored);
  }

  override finish(target: JObject): JRef {
    const args = this.components.map((field) => field.get(target));
    const describe = (): string =>
      `args [${this.components.map((field) => javaToString(boxed(field, field.get(target)))).join(', ')}]`;
    if (this.components.every((field, index) => fitsComponent(field, args[index]))) {
      return runConstructor(this.canonical, args, describe);
    }
    const message = `Failed to invoke constructor '${describeConstructor(this.canonical)}' with ${describe()}`;
    throw runtimeException(message, illegalArgument('argument type mismatch'));
  }
}

/** Stands in for a class that was not pasted, which matters only once there is a value of it. */
class MissingClassAdapter extends NullableAdapter {
  constructor(private readonly missing: JClass) {
    super(`missing class ${missing.simpleName}`);
    assume(`Gson has an adapter for \`${missing.simpleName}\`, which leaves null as it is`, missing.at);
  }

  protected override readValue(): JRef {
    throw refuseMissing(this.missing);
  }

  protected override writeValue(): void {
    throw refuseMissing(this.missing);
  }
}

/** Gson would bind Joda-Time's private fields, which are not modelled. So only null is exact, and the failure on a scalar. */
class JodaFieldsAdapter extends ReflectingAdapter {
  private get refusal(): Refusal {
    return unsupported(`Reflection on the fields of ${this.boundClass.name}, for which no adapter was found,`);
  }

  protected override readValue(reader: GsonReader): JRef {
    const isMadePlainly = this.boundClass.constructors.some(({ parameterTypes }) => parameterTypes.length === 0);
    // What a run has passed over may be what registers the adapter, as `Converters.registerAll(builder)` does.
    if (!isMadePlainly || assumptions().length > 0) throw this.refusal;
    try {
      reader.beginObject();
    } catch (error) {
      throw wrapped(error, jsonSyntax, ILLEGAL_STATE);
    }
    throw this.refusal;
  }

  protected override writeValue(): void {
    throw this.refusal;
  }
}

function fitsComponent({ type: { erasure } }: JField, value: JValue): boolean {
  if (erasure.isPrimitive) return typeof value === typeof erasure.zero;
  return value === null || isInstance(value as JRef, erasure);
}

function boxed({ type: { erasure } }: JField, value: JValue): JRef {
  return typeof value === typeof erasure.zero ? boxerFor(erasure)(value) : (value as JRef);
}

function valueOf({ field, accessor, denial }: BoundField, source: NonNullable<JRef>): JRef {
  if (denial) throw jsonIo(denial);
  if (!field.isStatic && !isInstance(source, field.owner)) {
    throw illegalArgument(accessor ? 'object is not an instance of declaring class' : cannotGet(field, source));
  }
  if (!accessor) return boxed(field, field.get(source));
  try {
    return boxed(field, (accessor.invoke as Invoke)(source));
  } catch (error) {
    throw error instanceof JavaException
      ? jsonIo(`Accessor ${describeAccessor(accessor)} threw exception`, error)
      : error;
  }
}

/** What an older Gson makes of a field that the JVM lets nobody set. */
function finalField(field: JField, value: JRef): JavaException {
  const cause = new JavaException('java.lang.IllegalAccessException', cannotSet(field, value));
  if (!platform().blamesAccessFilters) return assertionError(cause);
  return runtimeException(
    `Unexpected IllegalAccessException occurred (Gson ${platform().gsonVersion}). Certain ReflectionAccessFilter features ` +
      'require Java >= 9 to work correctly. If you are not using ReflectionAccessFilter, report this to the Gson maintainers.',
    cause,
  );
}

function reflectiveAdapter(token: TypeToken, gson: Gson): TypeAdapter {
  const { raw } = token;
  if (raw.kind === 'missing') return new MissingClassAdapter(raw);
  if (isNameless(raw)) return namelessClassAdapter();
  if (accessVerdict(raw, gson.options) === 'BLOCK_ALL') throw reflectionBlocked(raw.toString());
  if (isJodaClass(raw)) return new JodaFieldsAdapter(raw);
  requireOpenConstructor(token, gson.options);
  return raw.kind === 'record' && platform().records ? new RecordAdapter(token, gson) : new FieldsAdapter(token, gson);
}

export const REFLECTION = builtIn(
  'reflection',
  'it is a primitive type',
  ({ raw }) => !raw.isPrimitive,
  reflectiveAdapter,
);
