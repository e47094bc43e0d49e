import type { Language } from '../../code/language.ts';
import { cached } from '../../common/lazy.ts';
import { boxerFor } from '../../jvm/boxes.ts';
import { JClass } from '../../jvm/class.ts';
import { JArray } from '../../jvm/array.ts';
import { currentFrame, type Variable } from '../../jvm/frame.ts';
import type { Invoke } from '../../jvm/member.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { boxedClass } from '../../jvm/primitives.ts';
import { Refusal } from '../../jvm/refusal.ts';
import { componentOf, type JType, objectClass, ParameterizedType, WildcardType } from '../../jvm/types.ts';
import { boxedField, dataFieldsOf } from '../../gson/show/shape.ts';
import type { Run } from '../run.ts';

/** `this` cannot name a variable. */
const SELF = 'self_';
const STRING_OR_THIS = /"(?:[^"\\]|\\.)*"|\bthis\b/g;

const KOTLIN_NAMES = new Map([
  ['java.lang.Object', 'Any'],
  ['java.lang.Integer', 'Int'],
  ['java.lang.Character', 'Char'],
  ...['List', 'Set', 'Map', 'Collection', 'Iterator'].map((name) => [`java.util.${name}`, name] as const),
]);

/**
 * An expression in the language of the code that is running. It is compiled as a function in that code's file, which is
 * handed the variables that it names: the locals, and the fields of the class. Call it inside `Stepper.quietly`.
 */
export class Expression {
  private readonly text: string;
  private readonly words: ReadonlySet<string>;
  private readonly compiled = new Map<string, Invoke | Refusal>();

  constructor(
    private readonly run: Run,
    text: string,
  ) {
    this.text = text.replace(STRING_OR_THIS, (found) => (found === 'this' ? SELF : found));
    this.words = new Set(this.text.match(/[\p{L}_][\p{L}\p{N}_]*/gu));
  }

  /** Returns a `Refusal` if it does not compile here. @throws what the expression throws. */
  evaluate(): JRef | Refusal {
    const { program } = this.run;
    const file = currentFrame()?.stop?.at.file;
    const unit = program.unitNamed(file ?? '') ?? program.units[0];
    const variables = this.namedVariables();
    const source = (unit.language === 'java' ? javaFunction : kotlinFunction)(variables, this.text);
    const invoke = cached(this.compiled, `${unit.name} ${source}`, () => {
      try {
        const made = unit.runSetup(source) as JObject;
        const apply = made.cls.methodsNamed('apply')[0].invoke as Invoke;
        return (values) => apply(made, values);
      } catch (error) {
        if (error instanceof Refusal) return error;
        throw error;
      }
    });
    if (invoke instanceof Refusal) return invoke;
    const values = variables.map(({ value }) => value);
    try {
      return invoke(new JArray(objectClass(), values)) as JRef;
    } catch (error) {
      // What does not compile is refused only when it is reached.
      if (!(error instanceof Refusal) || error.kind === 'limit') throw error;
      return error;
    }
  }

  private namedVariables(): Variable[] {
    const frame = currentFrame();
    const locals = frame?.variables() ?? [];
    const self = locals.find(({ name }) => name === 'this')?.value;
    const isNamed = ({ name }: { name: string }): boolean => this.words.has(name);
    const statics = (frame?.owner?.fields ?? []).filter((field) => field.isStatic && isNamed(field));
    const own = self instanceof JObject ? dataFieldsOf(self.cls).filter(isNamed) : [];
    const all = [
      ...statics.map((field) => ({ field, value: boxerFor(field.type.erasure)(field.get(null)) })),
      ...own.map((field) => ({ field, value: boxedField(field, self as JObject) })),
    ].map(({ field: { name, type }, value }) => ({ name, type, value }));
    all.push(...locals.map((local) => (local.name === 'this' ? { ...local, name: SELF } : local)).filter(isNamed));
    return [...new Map(all.map((variable) => [variable.name, variable])).values()];
  }
}

function javaFunction(variables: readonly Variable[], expression: string): string {
  const declarations = variables.map(({ name, type }, index) => {
    const written = typeText(type, 'java');
    const cast = type.erasure.isPrimitive ? boxedClass(type.erasure).name : written;
    return `${written} ${name} = (${cast}) values_[${index}];`;
  });
  const body = `${declarations.join(' ')} return (${expression}\n);`;
  return `Object gson = new Object() { public Object apply(Object[] values_) throws Exception { ${body} } };`;
}

/** A variable is as nullable as its value, which spares the user `!!`. */
function kotlinFunction(variables: readonly Variable[], expression: string): string {
  const declarations = variables.map(
    ({ name, type, value }, index) =>
      `val \`${name}\` = values_[${index}] as ${typeText(type, 'kotlin')}${value === null ? '?' : ''}\n`,
  );
  return `val gson = object { fun apply(values_: Array<Any?>): Any? {\n${declarations.join('')}return (${expression}\n) } }`;
}

/** As source. What has no name there is given as its nearest supertype that has one. */
function typeText(type: JType, language: Language): string {
  const component = componentOf(type);
  if (component) {
    if (language === 'java') return `${typeText(component, language)}[]`;
    const name = typeText(component, language);
    return component.erasure.isPrimitive ? `${name}Array` : `Array<${name}>`;
  }
  if (type instanceof WildcardType) return typeText(type.upper, language);
  if (type instanceof ParameterizedType && type.typeArguments.length > 0)
    return `${className(type.erasure, language)}<${type.typeArguments.map((each) => typeText(each, language)).join(', ')}>`;
  const cls = type instanceof JClass ? type : type.erasure;
  const stars = language === 'kotlin' ? cls.typeParameters.map(() => '*').join(', ') : '';
  return className(cls, language) + (stars && `<${stars}>`);
}

function className(cls: JClass, language: Language): string {
  if (cls.nesting === 'local' || cls.nesting === 'anonymous')
    return typeText((cls.superclass ?? objectClass()).erasure, language);
  const { name, simpleName } = language === 'kotlin' ? boxedClass(cls) : cls;
  if (language === 'java') return name.replaceAll('$', '.');
  return KOTLIN_NAMES.get(name) ?? (name === `java.lang.${simpleName}` ? simpleName : name.replaceAll('$', '.'));
}
