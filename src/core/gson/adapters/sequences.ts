import { asStored } from '../../jdk/reflect/assignment.ts';
import { asCollection } from '../../jdk/util/collections/collection.ts';
import { JArray } from '../../jvm/array.ts';
import { boxerFor } from '../../jvm/boxes.ts';
import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { platform } from '../../jvm/environment.ts';
import { arrayStore, illegalArgument, JavaException } from '../../jvm/exception.ts';
import type { JObject, JRef, JValue } from '../../jvm/object.ts';
import { componentOf, type JType } from '../../jvm/types.ts';
import { checkCast } from '../../jvm/values.ts';
import { NullableAdapter, readPart, type ResolvedSite, writePart } from '../adapter.ts';
import type { Gson } from '../gson.ts';
import type { GsonReader } from '../io/reader.ts';
import type { GsonWriter } from '../io/writer.ts';
import * as Form from '../plan/forms.ts';
import { Plan } from '../plan/plan.ts';
import { readByPlan } from '../plan/read.ts';
import { writeByPlan } from '../plan/write.ts';
import { type Construct, constructorFor, instanceCreatorFor } from '../reflection/construction.ts';
import { elementTypeOf } from '../types/resolve.ts';
import { TypeToken } from '../types/type-token.ts';
import { builtIn } from './built-in.ts';

const COLLECTION = 'java.util.Collection';
const ARRAY_LIST = 'java.util.ArrayList';
/** Every Gson makes an `ArrayList` for these. */
const PLAIN_LISTS = [COLLECTION, 'java.util.List', ARRAY_LIST];

function elementSite(gson: Gson, type: JType): ResolvedSite {
  return { kind: 'element', resolution: gson.resolve(new TypeToken(type)), field: undefined };
}

class ArrayAdapter extends NullableAdapter {
  readonly elements: ResolvedSite;
  private readonly component: JClass;

  constructor({ type }: TypeToken, gson: Gson) {
    super('built-in array adapter');
    this.elements = elementSite(gson, componentOf(type) as JType);
    this.component = this.elements.resolution.token.raw;
    this.plan = new Plan(Form.ARRAY, this.component.arrayClass, { sequence: this });
  }

  /** As in Gson, an element that does not fit fails only once the whole array has been read. */
  protected override readValue(reader: GsonReader): JRef {
    const planned = readByPlan(this.plan, reader);
    if (planned) return planned;
    const array = new JArray<JValue>(this.component, []);
    const { items } = array;
    reader.observer?.building?.(array);
    let misfit: JavaException | undefined;
    const { heldBytes } = reader;
    reader.beginArray();
    while (reader.hasNext()) {
      const element = readPart(this.elements, reader);
      const stored = asStored(element, this.component);
      if (stored === undefined) misfit ??= this.misfit(element);
      if (!reader.dropsElement(heldBytes)) items.push(stored ?? this.component.zero);
    }
    reader.endArray();
    if (misfit) throw misfit;
    return array;
  }

  protected override writeValue(writer: GsonWriter, array: JRef): void {
    if (writeByPlan(this.plan, writer, array)) return;
    writer.beginArray();
    if (!(array instanceof JArray)) throw illegalArgument('Argument is not an array');
    const box = boxerFor(array.component);
    for (const item of array.items) writePart(this.elements.resolution, writer, box(item));
    writer.endArray();
  }

  misfit(element: JRef): JavaException {
    if (this.component.isPrimitive) return illegalArgument(element === null ? null : 'argument type mismatch');
    if (!platform().copiesArrays) return illegalArgument('array element type mismatch');
    const problem = 'arraycopy: element type mismatch: can not cast one of the elements of java.lang.Object[]';
    const message = `${problem} to the type of the destination array, ${this.component.name}`;
    return arrayStore(message);
  }
}

class CollectionAdapter extends NullableAdapter<JObject> {
  static override javaName = 'com.google.gson.internal.bind.CollectionTypeAdapterFactory$Adapter';
  readonly elements: ResolvedSite;
  private readonly construct: Construct;

  constructor(token: TypeToken, gson: Gson) {
    super('built-in collection adapter');
    this.elements = elementSite(gson, elementTypeOf(token.type));
    this.construct = constructorFor(token, gson.options, 'container');
    const isPlain = PLAIN_LISTS.includes(token.raw.name) && !instanceCreatorFor(token, gson.options);
    this.plan = isPlain ? new Plan(Form.LIST, classNamed(ARRAY_LIST), { sequence: this }) : undefined;
  }

  protected override readValue(reader: GsonReader): JRef {
    const planned = readByPlan(this.plan, reader);
    if (planned) return planned;
    const target = this.construct();
    const collection = asCollection(target);
    reader.observer?.building?.(target);
    reader.beginArray();
    const { heldBytes } = reader;
    while (reader.hasNext()) {
      const element = readPart(this.elements, reader);
      if (!reader.dropsElement(heldBytes)) collection.add(element);
    }
    reader.endArray();
    return target;
  }

  protected override writeValue(writer: GsonWriter, value: JObject): void {
    if (writeByPlan(this.plan, writer, value)) return;
    const collection = asCollection(checkCast(value, classNamed(COLLECTION)));
    writer.beginArray();
    for (const element of collection) writePart(this.elements.resolution, writer, element);
    writer.endArray();
  }
}

export const ARRAYS = builtIn(
  'built-in array adapter',
  'it is not an array',
  ({ type }) => componentOf(type) !== undefined,
  (token, gson) => new ArrayAdapter(token, gson),
);

export const COLLECTIONS = builtIn(
  'built-in collection adapter',
  'it is not a Collection',
  (token) => token.isA(COLLECTION),
  (token, gson) => new CollectionAdapter(token, gson),
);
