import type { Recipe } from '../../infer/adapter-source.ts';
import { platform } from '../../jvm/environment.ts';
import { causesOf } from '../../run/exceptions.ts';
import { factoryFix } from '../edit/adapters.ts';
import type { Rule } from '../rule.ts';

const RECORDS: Recipe = {
  name: 'Records',
  comment: 'Makes a record by its canonical constructor, as Gson itself does from 2.10 on.',
  java: {
    members: ['Class<? super T> record = type.getRawType();'],
    read: [
      'JsonElement json = trees.read(reader);',
      'if (json.isJsonNull()) return null;',
      'java.lang.reflect.RecordComponent[] components = record.getRecordComponents();',
      'Class<?>[] classes = new Class<?>[components.length];',
      'Object[] values = new Object[components.length];',
      'try {',
      '  for (int i = 0; i < components.length; i++) {',
      '    java.lang.reflect.Field field = record.getDeclaredField(components[i].getName());',
      '    SerializedName named = field.getAnnotation(SerializedName.class);',
      '    JsonElement member = json.getAsJsonObject().get(named != null ? named.value() : gson.fieldNamingStrategy().translateName(field));',
      '    if (named != null) for (String name : named.alternate()) if (member == null) member = json.getAsJsonObject().get(name);',
      '    classes[i] = field.getType();',
      '    Object zero = java.lang.reflect.Array.get(java.lang.reflect.Array.newInstance(classes[i], 1), 0);',
      '    values[i] = member == null ? zero : gson.fromJson(member, field.getGenericType());',
      '  }',
      '  java.lang.reflect.Constructor<? super T> constructor = record.getDeclaredConstructor(classes);',
      '  constructor.setAccessible(true);',
      '  return (T) constructor.newInstance(values);',
      '} catch (ReflectiveOperationException e) {',
      '  throw new JsonParseException("Cannot make a " + record.getName(), e);',
      '}',
    ],
  },
  // Only Java's records are meant.
  kotlin: { read: ['return plain.read(reader)'] },
};

/** A Gson from before records tries to set their fields, which the JVM lets nobody do. The cause is its version. */
export const recordUnsupported: Rule<string> = {
  id: 'record-unsupported',
  harm: 'sure',
  isMisfit: true,
  detect: (report) => ({
    failed(exception, { target }) {
      const cls = target.type?.erasure;
      const isRefused = causesOf(exception).some(({ javaClass }) => javaClass === 'java.lang.IllegalAccessException');
      return (
        isRefused &&
        cls?.kind === 'record' &&
        !platform().records &&
        report.atRoot(cls.at, platform().gsonVersion, { exception })
      );
    },
  }),
  message: ({ cause }) =>
    `Gson ${cause} cannot read a record: it tries to set the fields, which are final. Records came with Gson 2.10`,
  fixes: () => [
    factoryFix('Register a factory for records', RECORDS, {
      name: () => 'record',
      passesIf: () => '!type.getRawType().isRecord()',
    }),
  ],
  hides: () => true,
};
