import { cached } from '../../common/lazy.ts';
import { stringLiteral } from '../../extract/skip-loop/dialect.ts';
import { kotlinLiteral } from '../../extract/skip-loop/kotlin.ts';
import type { Recipe } from '../../infer/adapter-source.ts';
import type { JClass } from '../../jvm/class.ts';
import type { JField } from '../../jvm/member.ts';
import { byFactory } from '../edit/adapters.ts';
import { bindableFieldsOf, namesUnder } from '../fields.ts';
import { isScalarClass } from '../fit.ts';
import { code, theseValues, typeName } from '../phrases.ts';
import type { Rule } from '../rule.ts';

const areValueClasses = new WeakMap<JClass, boolean>();

function asItsField(className: string, name: string): Recipe {
  const [java, kotlin] = [stringLiteral(name), kotlinLiteral(name)];
  return {
    name: `Bare${className}`,
    comment: `Reads and writes a ${className} as the one value that it holds.`,
    java: {
      read: [
        'if (reader.peek() == JsonToken.BEGIN_OBJECT || reader.peek() == JsonToken.NULL) return plain.read(reader);',
        'JsonObject json = new JsonObject();',
        `json.add(${java}, trees.read(reader));`,
        'return plain.fromJson(json.toString());',
      ],
      write: [
        `JsonElement held = value == null ? null : plain.toJsonTree(value).getAsJsonObject().get(${java});`,
        'trees.write(writer, held == null ? JsonNull.INSTANCE : held);',
      ],
    },
    kotlin: {
      read: [
        'if (reader.peek() == JsonToken.BEGIN_OBJECT || reader.peek() == JsonToken.NULL) return plain.read(reader)',
        'val json = JsonObject()',
        `json.add(${kotlin}, trees.read(reader))`,
        'return plain.fromJson(json.toString())',
      ],
      write: [
        `val held = if (value == null) null else plain.toJsonTree(value).asJsonObject.get(${kotlin})`,
        'trees.write(writer, held ?: JsonNull.INSTANCE)',
      ],
    },
  };
}

/** A Kotlin value class is given its bare value in a place where the JVM boxes it. The cause is its one field. */
export const bareValue: Rule<JField> = {
  id: 'bare-value',
  harm: 'sure',
  detect: (report, { subject }) => ({
    failed(exception, visit) {
      const cls = visit.scalar === undefined ? undefined : visit.builtInClass;
      if (cls?.origin !== 'source') return false;
      const fields = bindableFieldsOf(cls);
      if (fields.length !== 1 || !isScalarClass(fields[0].type.erasure)) return false;
      const isValueClass = (): boolean => ['value', 'inline'].some((word) => subject.nodeAt(cls.at)?.token(word));
      return cached(areValueClasses, cls, isValueClass) && report.failure(exception, visit, fields[0]);
    },
  }),
  message: (finding) =>
    `${theseValues(finding)}, but here the value class ${typeName(finding)} is boxed, so Gson wants an object with ${code(finding.cause.name)}. Only a property of that very type holds the bare value`,
  fixes({ target, cause: field }, { gson }) {
    const [name] = namesUnder(gson, field);
    return byFactory('Read and write the bare value', asItsField(field.owner.simpleName, name), target).reverse();
  },
};
