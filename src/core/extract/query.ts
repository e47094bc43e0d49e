import type { JsonNumber } from './number.ts';

/** A parsed JSONPath query (RFC 9535). */
export interface PathQuery {
  readonly text: string;
  /** @internal */
  readonly segments: readonly Segment[];
}

export interface Segment {
  /** `..`: the selectors apply to the value and to every container below it. */
  readonly descendant: boolean;
  readonly selectors: readonly Selector[];
  /** Where the segment ends in the query's text. */
  readonly charEnd: number;
}

export interface Slice {
  readonly kind: 'slice';
  readonly start: number | undefined;
  readonly end: number | undefined;
  readonly step: number;
}

export type Selector =
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'index'; readonly index: number }
  | { readonly kind: 'wildcard' }
  | Slice
  | { readonly kind: 'filter'; readonly test: Test };

/** A query inside a filter. It starts at the candidate (`@`) or at the root (`$`). */
export interface InnerQuery {
  readonly from: '@' | '$';
  readonly segments: readonly Segment[];
}

export type Comparator = '==' | '!=' | '<' | '<=' | '>' | '>=';

/** An expression that is true or false. */
export type Test =
  | { readonly kind: 'and' | 'or'; readonly tests: readonly Test[] }
  | { readonly kind: 'not'; readonly test: Test }
  | { readonly kind: 'exists'; readonly query: InnerQuery }
  | { readonly kind: 'compare'; readonly comparator: Comparator; readonly left: Operand; readonly right: Operand }
  | { readonly kind: 'match' | 'search'; readonly subject: Operand; readonly pattern: Operand };

export type Scalar = string | JsonNumber | boolean | null;

/** An expression that gives one value, or nothing. */
export type Operand =
  | { readonly kind: 'literal'; readonly value: Scalar }
  | { readonly kind: 'singular' | 'value' | 'count'; readonly query: InnerQuery }
  | { readonly kind: 'length'; readonly operand: Operand };

/** Whether the segments are names and indexes only, and so lead to one place. */
export function isSingular(segments: readonly Segment[]): boolean {
  return segments.every(
    ({ descendant, selectors: [first, second] }) =>
      !descendant && !second && (first.kind === 'name' || first.kind === 'index'),
  );
}

export function isReversed(selector: Selector): boolean {
  return selector.kind === 'slice' && selector.step < 0;
}

/** Whether the order of results that the RFC requires can differ from their order in the document. */
export function isReordering({ descendant, selectors }: Segment): boolean {
  return descendant || selectors.length > 1 || isReversed(selectors[0]);
}

/** The queries in filters that start at `$`, each after those that it holds. */
export function rootQueries(segments: readonly Segment[]): InnerQuery[] {
  return filterParts(segments).flatMap((part) => ('query' in part && part.query.from === '$' ? [part.query] : []));
}

/** Every test and operand of the filters, however deeply nested, each after its own parts. */
export function filterParts(segments: readonly Segment[]): (Test | Operand)[] {
  return segments
    .flatMap(({ selectors }) => selectors)
    .flatMap((selector) => (selector.kind === 'filter' ? withParts(selector.test) : []));
}

function withParts(node: Test | Operand): (Test | Operand)[] {
  return [...partsOf(node), node];
}

function partsOf(node: Test | Operand): (Test | Operand)[] {
  switch (node.kind) {
    case 'and':
    case 'or':
      return node.tests.flatMap(withParts);
    case 'not':
      return withParts(node.test);
    case 'compare':
      return [node.left, node.right].flatMap(withParts);
    case 'match':
    case 'search':
      return [node.subject, node.pattern].flatMap(withParts);
    case 'length':
      return withParts(node.operand);
    case 'literal':
      return [];
    case 'exists':
    case 'singular':
    case 'value':
    case 'count':
      return filterParts(node.query.segments);
  }
}
