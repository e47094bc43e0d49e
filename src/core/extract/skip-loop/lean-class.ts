import type { PathStep } from '../../stream/location.ts';
import { rootQueries, type PathQuery } from '../query.ts';
import { stringLiteral } from './dialect.ts';

/** Java classes with only the fields that lead to a query's matches. Gson skips every other member for them. */
export interface LeanClass {
  readonly code: string;
  /** The type to bind the document to. */
  readonly type: string;
}

/**
 * From the first segment that a field or a collection cannot stand for, such as a filter, all is kept as a tree.
 * @param example The way to one match, which tells whether a wildcard meets arrays or objects.
 */
export function leanClass({ segments }: PathQuery, example: readonly PathStep[]): LeanClass {
  const classes: string[] = [];

  function typeFrom(depth: number): string {
    const segment = segments.at(depth);
    if (!segment || segment.descendant || segment.selectors.length > 1) return 'JsonElement';
    const [selector] = segment.selectors;
    if (selector.kind === 'filter') return 'JsonElement';
    const inner = typeFrom(depth + 1);
    if (selector.kind !== 'name')
      return typeof example[depth] === 'string' ? `Map<String, ${inner}>` : `List<${inner}>`;
    const name = `Level${depth}`;
    classes.unshift(`class ${name} { @SerializedName(${stringLiteral(selector.name)}) ${inner} value; }`);
    return name;
  }

  // A filter that refers to `$` may need any part of the document.
  const type = rootQueries(segments).length > 0 ? 'JsonElement' : typeFrom(0);
  return { type, code: classes.join('\n') };
}
