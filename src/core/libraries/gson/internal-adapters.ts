// The adapters, factories and constructors in `com.google.gson.internal` that people build their own on.
import type { AdapterSource, TypeAdapter } from '../../gson/adapter.ts';
import { ENUMS } from '../../gson/adapters/enums.ts';
import { callbackOf } from '../../gson/adapters/java-callbacks.ts';
import { TypeRegistration } from '../../gson/adapters/registration.ts';
import { Gson } from '../../gson/gson.ts';
import { DEFAULT_OPTIONS, type GsonOptions } from '../../gson/options.ts';
import { constructorFor } from '../../gson/reflection/construction.ts';
import { TypeToken } from '../../gson/types/type-token.ts';
import { classNamed } from '../../jvm/class-table.ts';
import { ArrayList } from '../../jdk/util/collections/array-list.ts';
import { asCollection } from '../../jdk/util/collections/collection.ts';
import { asMap } from '../../jdk/util/collections/map.ts';
import { Declarations, type MemberTable } from '../../jvm/define.ts';
import { lambda } from '../../jvm/lambda.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { requireNonNull } from '../../jvm/values.ts';
import { membersFor } from '../../jdk/member-tables.ts';
import { accessFilterOf } from './policies.ts';

export const classes = new Declarations();

const INTERNAL = 'com.google.gson.internal';

/** The constants of `TypeAdapters`, each with the class that it reads. */
const ADAPTERS = {
  STRING: 'java.lang.String',
  BOOLEAN: 'java.lang.Boolean',
  CHARACTER: 'java.lang.Character',
  BIG_DECIMAL: 'java.math.BigDecimal',
  BIG_INTEGER: 'java.math.BigInteger',
  UUID: 'java.util.UUID',
  LOCALE: 'java.util.Locale',
  CALENDAR: 'java.util.Calendar',
  URL: 'java.net.URL',
  URI: 'java.net.URI',
  JSON_ELEMENT: 'com.google.gson.JsonElement',
};
const NUMBER_ADAPTERS = {
  BYTE: 'Byte',
  SHORT: 'Short',
  INTEGER: 'Integer',
  LONG: 'Long',
  FLOAT: 'Float',
  DOUBLE: 'Double',
};

function adapterConstant(name: string, declaredClass: string, readClass = declaredClass): MemberTable {
  const gson = (): Gson => new Gson({ ...DEFAULT_OPTIONS, writesSpecialFloats: true });
  return { [`static TypeAdapter<${declaredClass}> ${name}`]: () => gson().adapterForClass(classNamed(readClass)) };
}

function factoryOver(...sources: AdapterSource[]): JObject {
  return lambda('com.google.gson.TypeAdapterFactory', (gson: Gson, token: TypeToken) =>
    sources.reduce<TypeAdapter | null>((found, source) => found ?? source.create(token, gson), null),
  );
}

/** Unlike a registration, it ignores type arguments. */
function factoryForClasses(covered: readonly JRef[], adapter: TypeAdapter | null): JObject {
  return lambda('com.google.gson.TypeAdapterFactory', (_gson: Gson, { raw }: TypeToken) =>
    covered.includes(raw) ? adapter : null,
  );
}

const factoryForTwo = (first: JRef, second: JRef, adapter: TypeAdapter | null): JObject =>
  factoryForClasses([first, second], adapter);

classes.define(`final class ${INTERNAL}.bind.TypeAdapters`, {
  ...membersFor(Object.entries(ADAPTERS), ([name, cls]) => adapterConstant(name, cls)),
  ...membersFor(Object.entries(NUMBER_ADAPTERS), ([name, box]) => adapterConstant(name, 'Number', `java.lang.${box}`)),
  'static final TypeAdapterFactory ENUM_FACTORY': () => factoryOver(ENUMS),
  'static <T> TypeAdapterFactory newFactory(TypeToken<T>, TypeAdapter<T>)': (
    token: TypeToken | null,
    adapter: TypeAdapter | null,
  ) => factoryOver(new TypeRegistration(requireNonNull(token), requireNonNull(adapter))),
  'static <T> TypeAdapterFactory newFactory(Class<T>, TypeAdapter<T>)': (cls: JRef, adapter: TypeAdapter | null) =>
    factoryForClasses([cls], adapter),
  'static <T> TypeAdapterFactory newFactory(Class<T>, Class<T>, TypeAdapter<? super T>)': factoryForTwo,
  'static <T> TypeAdapterFactory newFactoryForMultipleTypes(Class<T>, Class<? extends T>, TypeAdapter<? super T>)':
    factoryForTwo,
  'static <T> TypeAdapterFactory newTypeHierarchyFactory(Class<T>, TypeAdapter<T>)': (
    cls: JRef,
    adapter: TypeAdapter | null,
  ) => factoryOver(new TypeRegistration(new TypeToken(cls), requireNonNull(adapter), true)),
});

class Constructors extends JObject {
  static override javaName = `${INTERNAL}.ConstructorConstructor`;
  readonly options: GsonOptions;

  constructor(creators: JRef, usesUnsafe: boolean, filters: JRef) {
    super();
    const instanceCreators = [...asMap(creators).entries()].map((entry) => ({
      token: new TypeToken(entry.getKey()),
      create: requireNonNull(callbackOf(entry.getValue(), 'InstanceCreator') ?? null),
    }));
    const accessFilters = [...asCollection(filters)].reverse().map((filter) => accessFilterOf(filter as JObject));
    this.options = { ...DEFAULT_OPTIONS, instanceCreators, usesUnsafe, accessFilters };
  }
}

function constructorOf({ options }: Constructors, token: TypeToken | null, allowsUnsafe = true): JObject {
  const construct = constructorFor(requireNonNull(token), options, allowsUnsafe ? 'object' : 'container');
  return lambda(`${INTERNAL}.ObjectConstructor`, construct);
}

classes.define(`interface ${INTERNAL}.ObjectConstructor<T>`, { 'T construct()': null });

classes.define(`final class ${INTERNAL}.ConstructorConstructor`, {
  'new(Map<Type, InstanceCreator<?>>, boolean, List<ReflectionAccessFilter>)': (
    creators: JRef,
    usesUnsafe: boolean,
    filters: JRef,
  ) => new Constructors(creators, usesUnsafe, filters),
  // That of Gson up to 2.8.9, which code that was written for those versions calls.
  'new(Map<Type, InstanceCreator<?>>)': (creators: JRef) => new Constructors(creators, true, new ArrayList()),
  '<T> ObjectConstructor<T> get(TypeToken<T>)': constructorOf,
  '<T> ObjectConstructor<T> get(TypeToken<T>, boolean)': constructorOf,
});
