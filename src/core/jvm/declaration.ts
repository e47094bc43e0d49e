import { classesWithShortName, findClass } from './class-table.ts';
import type { JClass } from './class.ts';
import { undefinedClass } from './missing-class.ts';
import { primitiveNamed } from './primitives.ts';
import { arrayOf, type JType, objectClass, ParameterizedType, TypeVariable, WildcardType } from './types.ts';

const MODIFIER = /^(public|protected|private|static|final|abstract|default|transient|volatile)$/;
const USUAL_PACKAGES = [
  'java.lang',
  'java.util',
  'java.util.function',
  'com.google.gson.stream',
  'com.google.gson.reflect',
];

/** Reads the Java declarations, written as strings, by which the library describes itself. */
export class DeclarationReader {
  private readonly words: string[];
  private index = 0;
  private readonly owner: JClass | undefined;
  private readonly variables: TypeVariable[];

  constructor(
    private readonly text: string,
    owner?: JClass,
    variables: readonly TypeVariable[] = [],
  ) {
    this.words = text.match(/@?[\w$]+(?:\.[\w$]+)*|\.\.\.|\[\]|\S/g) ?? [];
    this.owner = owner;
    this.variables = [...variables];
  }

  peek(): string | undefined {
    return this.words[this.index];
  }

  next(): string {
    return this.words[this.index++] ?? this.fail('it ends early');
  }

  accept(word: string): boolean {
    if (this.peek() !== word) return false;
    this.index++;
    return true;
  }

  modifiers(): string[] {
    const words = [];
    while (MODIFIER.test(this.peek() ?? '')) words.push(this.next());
    return words;
  }

  /** Reads `<T extends A & B, U>`, if it is next, and brings its variables into scope. */
  typeParameters(declaringClass?: JClass): TypeVariable[] {
    if (!this.accept('<')) return [];
    const declared = [];
    do {
      const name = this.next();
      const bounds = this.wordsOfOneParameter().slice(1).join(' ');
      const readBounds = (): JType[] => new DeclarationReader(bounds, this.owner, this.variables).types('&');
      declared.push(new TypeVariable(name, declaringClass, bounds ? readBounds : undefined));
    } while (this.next() === ',');
    this.variables.unshift(...declared);
    return declared;
  }

  /** Passes over type parameters that are in scope already. */
  skipTypeParameters(): void {
    if (!this.accept('<')) return;
    do this.wordsOfOneParameter();
    while (this.next() === ',');
  }

  types(separator: string): JType[] {
    const types = [];
    do types.push(this.type());
    while (this.accept(separator));
    return types;
  }

  type(): JType {
    if (this.accept('?')) {
      if (this.accept('super')) return new WildcardType(objectClass(), this.type());
      return new WildcardType(this.accept('extends') ? this.type() : objectClass());
    }
    let type = this.named(this.next());
    if (this.accept('<')) {
      type = new ParameterizedType(type.erasure, this.types(','));
      this.next();
    }
    while (this.accept('[]')) type = arrayOf(type);
    return type;
  }

  private wordsOfOneParameter(): string[] {
    const from = this.index;
    for (let depth = 0; depth > 0 || (this.peek() !== ',' && this.peek() !== '>');) {
      const word = this.next();
      if (word === '<') depth++;
      if (word === '>') depth--;
    }
    return this.words.slice(from, this.index);
  }

  /** A short name that several classes share means the one in the declaring package, else the JDK's or Gson's. */
  private named(name: string): JType {
    const exact = this.variables.find((variable) => variable.name === name) ?? primitiveNamed(name) ?? findClass(name);
    if (exact) return exact;
    const inPackage = (packageName?: string): JClass | undefined =>
      findClass(`${packageName}.${name.replaceAll('.', '$')}`);
    const candidates = classesWithShortName(name);
    const found =
      inPackage(this.owner?.name.slice(0, this.owner.name.lastIndexOf('.'))) ??
      (candidates.length === 1 ? candidates[0] : USUAL_PACKAGES.map(inPackage).find(Boolean));
    if (found) return found;
    return candidates.length > 0 ? this.fail(`${name} is ambiguous`) : undefinedClass(name);
  }

  private fail(reason: string): never {
    throw new Error(`Cannot read the declaration "${this.text}": ${reason}`);
  }
}
