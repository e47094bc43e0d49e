import type { Language } from '../code/language.ts';
import { formatCount } from '../common/words.ts';
import { Refusal } from '../jvm/refusal.ts';
import { JsonReader } from '../stream/json-reader.ts';
import { type JsonText, sourceOfJson } from '../stream/memory-source.ts';
import { writeJava } from './java.ts';
import { writeKotlin } from './kotlin.ts';
import { buildModel } from './model.ts';
import { faultOfClassName, UniqueNames } from './names.ts';
import { MOST_PLACES, observeValue } from './observe.ts';
import { kindsOf, objectsIn, Shape } from './shape.ts';
import { sourceFile } from './source-text.ts';
import { unify } from './unify.ts';

export interface InferOptions {
  readonly language?: 'java' | 'kotlin';
  /** Of the root class. */
  readonly name?: string;
}

export interface InferredClasses {
  /** One source file. */
  readonly code: string;
  /** What to bind a sample to: the root class, or a list of it if the samples are arrays. */
  readonly type: string;
}

/**
 * Writes the classes that bind all the samples on a plain `Gson`.
 * @throws JsonReadError for a sample that is not JSON, and Refusal past a limit.
 */
export function inferClasses(documents: readonly JsonText[], options?: InferOptions): InferredClasses {
  const samples = new Samples();
  for (const json of documents) samples.addAll(new JsonReader(sourceOfJson(json)));
  return samples.toClasses(options);
}

/** Merges samples, one at a time, and writes the classes that bind them all. */
export class Samples {
  private readonly shape = new Shape();
  private placeCount = 0;

  /** Adds each document that the reader has. @throws Refusal past a limit. */
  addAll(reader: JsonReader): void {
    while (reader.peek() !== 'END_DOCUMENT') observeValue(reader, this.shape, () => this.countPlace());
  }

  get count(): number {
    return this.shape.count;
  }

  get hasArrays(): boolean {
    return kindsOf(this.shape).includes('array');
  }

  /** Call it once, after the last sample. */
  toClasses({ language = 'java', name = 'Root' }: InferOptions = {}): InferredClasses {
    const fault = faultOfClassName(name);
    if (fault) throw new Refusal('invalid', fault);
    const { declarations, type } = this.toDeclarations(language, name, []);
    return { code: sourceFile(declarations, language), type };
  }

  /** Likewise for code that has classes with the `taken` names already. The root gets a number if its name is not free. */
  toDeclarations(
    language: Language,
    wantedName: string,
    taken: readonly string[],
  ): { declarations: string[]; type: string } {
    const { shape } = this;
    const { element } = shape;
    const areAllArrays = kindsOf(shape).join() === 'array' && shape.emptyStrings === 0;
    // The root class is that of an array's elements, and of any sample that is no array.
    shape.element = undefined;
    if (element) shape.absorb(element);
    unify(shape);
    const names = UniqueNames.forClasses(taken);
    const name = names.claim(wantedName);
    const model = buildModel(shape, name, names);
    return {
      declarations: language === 'java' ? writeJava(model) : writeKotlin(model),
      type: areAllArrays ? `List<${name}>` : name,
    };
  }

  /** Places vanish when an object turns out to be a map, so they are counted afresh before giving up. */
  private countPlace(): void {
    if (++this.placeCount <= 2 * MOST_PLACES) return;
    this.placeCount = objectsIn(this.shape).reduce((sum, { members }) => sum + members.size, 0);
    if (this.placeCount <= MOST_PLACES) return;
    throw new Refusal(
      'limit',
      `The samples have more than ${formatCount(MOST_PLACES)} different members. Choose a part of them with a path`,
    );
  }
}
