import type { JClass } from './class.ts';
import { cached } from './lazy.ts';
import { JObject, type JValue } from './object.ts';
import { type CodeRange, Refusal } from './refusal.ts';

export class JAnnotation extends JObject {
  readonly at: CodeRange | undefined;
  private readonly type: JClass;
  private readonly given: ReadonlyMap<string, () => JValue>;
  private readonly values = new Map<string, JValue>();

  /** `given` holds the elements that the code spells out. Each is evaluated when it is first read. */
  constructor(type: JClass, given: ReadonlyMap<string, () => JValue>, at?: CodeRange) {
    super();
    this.type = type;
    this.given = given;
    this.at = at;
  }

  override get cls(): JClass {
    return this.type;
  }

  /** An element's value or default: a primitive unboxed, an array as a `JArray`. */
  get(name: string): JValue {
    return cached(this.values, name, () => {
      const evaluate = this.given.get(name) ?? this.type.methodsNamed(name)[0]?.defaultValue;
      if (!evaluate) throw new Refusal('invalid', `@${this.type.simpleName} needs a value for ${name}`, this.at);
      return evaluate();
    });
  }
}
