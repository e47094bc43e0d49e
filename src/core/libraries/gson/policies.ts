// The strategies that a `GsonBuilder` takes: their interfaces, Gson's own constants, and each as the core wants it.
import { NUMBER_POLICIES } from '../../gson/adapters/number-policies.ts';
import type { GsonReader } from '../../gson/io/reader.ts';
import { call } from '../../gson/jdk.ts';
import type { AccessVerdict, Exclusion, FieldNaming } from '../../gson/options.ts';
import { NAMING_POLICIES, type NamingPolicy, namingPolicy } from '../../gson/reflection/naming.ts';
import { JSON_NULL } from '../../gson/tree/element.ts';
import { JsonPrimitive } from '../../gson/tree/primitive.ts';
import { ReflectedField } from '../../jdk/reflect/field.ts';
import { knownAnnotationType } from '../../jdk/reflect/member.ts';
import { ArrayList } from '../../jdk/util/collections/array-list.ts';
import { asCollection } from '../../jdk/util/collections/collection.ts';
import type { JLong } from '../../jvm/boxes.ts';
import type { JClass } from '../../jvm/class.ts';
import { Declarations } from '../../jvm/define.ts';
import { enumValueOf, JEnum } from '../../jvm/enum.ts';
import { platform } from '../../jvm/environment.ts';
import { functionOf, lambda } from '../../jvm/lambda.ts';
import type { JField } from '../../jvm/member.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { javaToString, requireNonNull } from '../../jvm/values.ts';

export const classes = new Declarations();

const ACCESS_FILTER = 'com.google.gson.ReflectionAccessFilter';

class FieldAttributes extends JObject {
  static override javaName = 'com.google.gson.FieldAttributes';

  constructor(readonly field: JField) {
    super();
  }

  override toString(): string {
    return platform().pathsInMessages ? new ReflectedField(this.field).toString() : super.toString();
  }
}

classes.define('final class com.google.gson.FieldAttributes', {
  'new(Field)': (given: ReflectedField | null) => new FieldAttributes(requireNonNull(given).member),
  'Class<?> getDeclaringClass()': ({ field }: FieldAttributes) => field.owner,
  'String getName()': ({ field }: FieldAttributes) => field.name,
  'Type getDeclaredType()': ({ field }: FieldAttributes) => field.type,
  'Class<?> getDeclaredClass()': ({ field }: FieldAttributes) => field.type.erasure,
  '<T extends Annotation> T getAnnotation(Class<T>)': ({ field }: FieldAttributes, cls: JClass | null) =>
    field.annotation(knownAnnotationType(cls, field.owner).name) ?? null,
  'Collection<Annotation> getAnnotations()': ({ field }: FieldAttributes) => new ArrayList([...field.annotations]),
  'boolean hasModifier(int)': ({ field }: FieldAttributes, flags: number) => (field.modifiers & flags) !== 0,
});

classes.define('interface com.google.gson.ExclusionStrategy', {
  'boolean shouldSkipField(FieldAttributes)': null,
  'boolean shouldSkipClass(Class<?>)': null,
});

export function exclusionOf(given: JRef): Exclusion {
  const strategy = requireNonNull(given);
  return {
    skipsField: (field) => call<boolean>(strategy, 'shouldSkipField(FieldAttributes)', new FieldAttributes(field)),
    skipsClass: (cls) => call<boolean>(strategy, 'shouldSkipClass(Class)', cls),
  };
}

classes.define('interface com.google.gson.FieldNamingStrategy', {
  'String translateName(Field)': null,
  'default List<String> alternateNames(Field)': () => new ArrayList(),
});

const namingClass = classes.defineEnum(
  'enum com.google.gson.FieldNamingPolicy implements FieldNamingStrategy',
  Object.keys(NAMING_POLICIES),
  {
    'String translateName(Field)': ({ name }: JEnum, field: ReflectedField | null) =>
      NAMING_POLICIES[name as NamingPolicy](requireNonNull(field).member.name),
  },
);

export function namingConstant(policy: NamingPolicy): JEnum {
  return enumValueOf(namingClass(), policy);
}

export function namingOf(given: JObject | null): FieldNaming {
  const strategy = requireNonNull(given);
  if (strategy instanceof JEnum && strategy.cls === namingClass()) {
    return { ...namingPolicy(strategy.name as NamingPolicy), strategy };
  }
  const alternates = (field: JObject): string[] =>
    platform().alternateNamesFromStrategy
      ? (asCollection(call(strategy, 'alternateNames(Field)', field)).toArray() as string[])
      : [];
  const names = (field: JObject): string[] => [
    call<string>(strategy, 'translateName(Field)', field),
    ...alternates(field),
  ];
  return { strategy, namesOf: (field) => names(new ReflectedField(field)) };
}

classes.define('interface com.google.gson.ToNumberStrategy', { 'Number readNumber(JsonReader)': null });

const numberPolicyClass = classes.defineEnum(
  'enum com.google.gson.ToNumberPolicy implements ToNumberStrategy',
  Object.keys(NUMBER_POLICIES),
  {
    'Number readNumber(JsonReader)': (policy: JEnum, reader: GsonReader | null) =>
      numberReaderOf(policy)(requireNonNull(reader)),
  },
);

export function numberReaderOf(strategy: JObject | null): (reader: GsonReader) => JRef {
  return strategy instanceof JEnum && strategy.cls === numberPolicyClass()
    ? NUMBER_POLICIES[strategy.name as keyof typeof NUMBER_POLICIES]
    : functionOf<JRef>(strategy, 'com.google.gson.ToNumberStrategy');
}

classes.defineEnum('enum com.google.gson.LongSerializationPolicy', ['DEFAULT', 'STRING'], {
  'JsonElement serialize(Long)': ({ name }: JEnum, value: JLong | null) => {
    if (value === null && platform().longPolicyTakesNull) return JSON_NULL;
    return new JsonPrimitive(name === 'STRING' ? javaToString(value) : requireNonNull(value));
  },
});

const blocking = (packages: RegExp, verdict: AccessVerdict) => (): JObject =>
  lambda(ACCESS_FILTER, (cls: JClass | null) =>
    enumValueOf(verdictClass(), packages.test(requireNonNull(cls).name) ? verdict : 'INDECISIVE'),
  );

classes.define(`interface ${ACCESS_FILTER}`, {
  'static final ReflectionAccessFilter BLOCK_INACCESSIBLE_JAVA': blocking(/^javax?\./, 'BLOCK_INACCESSIBLE'),
  'static final ReflectionAccessFilter BLOCK_ALL_JAVA': blocking(/^javax?\./, 'BLOCK_ALL'),
  'static final ReflectionAccessFilter BLOCK_ALL_ANDROID': blocking(/^(java|android)x?\./, 'BLOCK_ALL'),
  'static final ReflectionAccessFilter BLOCK_ALL_PLATFORM': blocking(/^((java|android|kotlin)x?|scala)\./, 'BLOCK_ALL'),
  'ReflectionAccessFilter.FilterResult check(Class<?>)': null,
});

const verdictClass = classes.defineEnum(`enum ${ACCESS_FILTER}$FilterResult`, [
  'ALLOW',
  'INDECISIVE',
  'BLOCK_INACCESSIBLE',
  'BLOCK_ALL',
]);

export function accessFilterOf(filter: JObject | null): (cls: JClass) => AccessVerdict {
  const check = functionOf<JEnum>(filter, ACCESS_FILTER);
  return (cls) => check(cls).name as AccessVerdict;
}
