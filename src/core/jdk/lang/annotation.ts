import { cached } from '../../common/lazy.ts';
import { JArray } from '../../jvm/array.ts';
import { boxerFor } from '../../jvm/boxes.ts';
import { type Annotation, JClass } from '../../jvm/class.ts';
import { filled, HashSet } from '../util/collections/hash-set.ts';
import { JEnum } from '../../jvm/enum.ts';
import { JObject, type JValue } from '../../jvm/object.ts';
import { type CodeRange, Refusal, unsupported } from '../../jvm/refusal.ts';
import { javaToString } from '../../jvm/values.ts';

export class JAnnotation extends JObject implements Annotation {
  readonly at: CodeRange | undefined;
  private readonly values = new Map<string, JValue>();

  /** `given` holds the elements that the code spells out. Each is evaluated when it is first read. */
  constructor(
    private readonly type: JClass,
    private readonly given: ReadonlyMap<string, () => JValue>,
    at?: CodeRange,
  ) {
    super();
    this.at = at;
  }

  override get cls(): JClass {
    return this.type;
  }

  get(name: string): JValue {
    return cached(this.values, name, () => {
      const evaluate = this.given.get(name) ?? this.type.methodsNamed(name)[0]?.defaultValue;
      if (!evaluate) throw new Refusal('invalid', `@${this.type.simpleName} needs a value for ${name}`, this.at);
      return evaluate();
    });
  }

  /** The JVM lists the elements that have defaults first, in the order of a hash table, then those that are given. */
  override toString(): string {
    const { methods, name } = this.type;
    const defaults = methods.filter((method) => method.defaultValue).map((method) => method.name);
    const names = [...new Set([...(filled(new HashSet(0), defaults).toArray() as string[]), ...this.given.keys()])];
    const textOfElement = (element: string): string =>
      literalOf(this.get(element), this.type.methodsNamed(element)[0].returnType.erasure);
    const elements =
      names.join() === 'value'
        ? [textOfElement('value')]
        : names.map((element) => `${element}=${textOfElement(element)}`);
    return `@${name}(${elements.join(', ')})`;
  }
}

function literalOf(value: JValue, type: JClass): string {
  if (value instanceof JArray) return `{${value.items.map((item) => literalOf(item, value.component)).join(', ')}}`;
  if (value instanceof JEnum) return value.name;
  if (value instanceof JClass) return `${value.typeName}.class`;
  if (typeof value === 'string' && /^[ !#-&(-[\]-~]*$/.test(value)) return `"${value}"`;
  if (typeof value === 'string' || ['char', 'byte', 'float'].includes(type.name))
    throw unsupported(`Printing an annotation with such a ${type.simpleName}`);
  return javaToString(boxerFor(type)(value)) + (type.name === 'long' ? 'L' : '');
}
