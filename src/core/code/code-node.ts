// One view of Java's and Kotlin's syntax trees, for code that searches or edits source in both languages.
import { lazy } from '../common/lazy.ts';

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A word, a sign or a literal. A name is without its backticks. */
export interface CodeToken extends Span {
  readonly text: string;
}

/** Each kind, with what its `name` is and the roles of its parts. */
export type NodeKind =
  | 'file'
  /** The dotted name. */
  | 'package'
  /** The dotted name, which may end in `.*`, and Kotlin's `as` with its alias. */
  | 'import'
  /** Also an interface, enum, record or object: annotation, parameter, member. */
  | 'class'
  /** Of an enum: annotation, argument, member. */
  | 'constant'
  /** A field, property, parameter or local: annotation, type, value. */
  | 'variable'
  /** Java's `int a, b;`, which holds the annotations and type of its members. */
  | 'variables'
  /** Also a constructor: annotation, parameter, type, body. */
  | 'method'
  /** The dotted name: argument. */
  | 'annotation'
  /** The dotted name: typeArgument. A Java array's name is its whole text, and its typeArgument the component. */
  | 'type'
  /** Of a method or a constructor: receiver, type, typeArgument, argument, and an anonymous class's member. */
  | 'call'
  /** `a.b`: receiver. */
  | 'access'
  | 'name'
  /** What gives a `Class`: type. */
  | 'classLiteral'
  /** Its parts are the expressions of a template. */
  | 'string'
  /** Its value, in decimal. */
  | 'integer'
  /** The operator, which may be an assignment: operand. */
  | 'operator'
  /** statement. */
  | 'block'
  /** value, body, else. */
  | 'if'
  /** value, body. */
  | 'loop'
  /** Also `when`: value, branch. */
  | 'switch'
  /** `default` for that and for `else`: statement. */
  | 'branch'
  /** `return`, `break`, `continue` or `throw`. */
  | 'jump'
  | 'other';

export type Role =
  | 'annotation'
  | 'type'
  | 'typeArgument'
  | 'parameter'
  | 'member'
  | 'value'
  | 'receiver'
  | 'argument'
  | 'operand'
  | 'body'
  | 'else'
  | 'branch'
  | 'statement'
  | 'other';

/** How a front end describes one of its own nodes. */
export interface Shape {
  readonly kind: NodeKind;
  readonly at: Span;
  readonly name?: string;
  parts?(): Partial<Record<Role, readonly Shape[]>>;
}

export interface CodeText {
  readonly name: string;
  readonly text: string;
  /** The language's lexer, for this text or any other. It leaves comments out. */
  tokenize(code: string): readonly CodeToken[];
}

export class CodeNode implements Span {
  readonly kind: NodeKind;
  readonly name: string;
  readonly from: number;
  readonly to: number;
  /** In source order. */
  readonly children: () => readonly CodeNode[];

  constructor(
    readonly source: CodeText,
    shape: Shape,
    readonly parent?: CodeNode,
    readonly role: Role = 'other',
  ) {
    this.kind = shape.kind;
    this.name = shape.name ?? '';
    this.from = shape.at.from;
    this.to = shape.at.to;
    this.children = lazy(() =>
      Object.entries(shape.parts?.() ?? {})
        .flatMap(([itsRole, parts]) => parts.map((part) => new CodeNode(source, part, this, itsRole as Role)))
        .sort((a, b) => a.from - b.from),
    );
  }

  static ofFile(source: CodeText, parts: () => Shape[]): CodeNode {
    const at = { from: 0, to: source.text.length };
    return new CodeNode(source, { kind: 'file', at, parts: () => ({ statement: parts() }) });
  }

  get text(): string {
    return this.source.text.slice(this.from, this.to);
  }

  /** The last part of a dotted name. For an import, that is the name which it brings into scope. */
  get simpleName(): string {
    return this.name.slice(Math.max(this.name.lastIndexOf('.'), this.name.lastIndexOf(' ')) + 1);
  }

  is(kind: NodeKind, ...simpleNames: readonly string[]): boolean {
    return this.kind === kind && (simpleNames.length === 0 || simpleNames.includes(this.simpleName));
  }

  parts(role: Role): CodeNode[] {
    return this.children().filter((child) => child.role === role);
  }

  part(role: Role): CodeNode | undefined {
    return this.children().find((child) => child.role === role);
  }

  /** The keywords, names and signs that belong to none of its parts. */
  tokens(): CodeToken[] {
    const { text, tokenize } = this.source;
    const starts = [this.from, ...this.children().map(({ to }) => to)];
    return starts.flatMap((start, index) =>
      tokenize(text.slice(start, this.children()[index]?.from ?? this.to)).map((token) => ({
        text: token.text,
        from: start + token.from,
        to: start + token.to,
      })),
    );
  }

  token(text: string): CodeToken | undefined {
    return this.tokens().find((token) => token.text === text);
  }

  /** The texts of all its tokens, those of its parts included. */
  words(): string[] {
    return this.source.tokenize(this.text).map(({ text }) => text);
  }

  /** The nodes around it, the nearest first. */
  ancestors(): CodeNode[] {
    const found = [];
    for (let node = this.parent; node; node = node.parent) found.push(node);
    return found;
  }

  closest(...kinds: readonly NodeKind[]): CodeNode | undefined {
    return this.ancestors().find(({ kind }) => kinds.includes(kind));
  }

  /** This node and all below it, as far as they lie within `span`. Parents come first. */
  descendants(span: Span = this): CodeNode[] {
    const found: CodeNode[] = [];
    const pending: CodeNode[] = [this];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (encloses(span, node)) found.push(node);
      if (node.from < span.to && span.from < node.to)
        for (const child of node.children().toReversed()) pending.push(child);
    }
    return found;
  }

  /** Those of its `descendants` that are calls: of any of these names, if some are given. */
  calls(...simpleNames: readonly string[]): CodeNode[] {
    return this.descendants().filter((node) => node.is('call', ...simpleNames));
  }

  /** This node and those below it that hold `span`, the outermost first. */
  around(span: Span): CodeNode[] {
    const found: CodeNode[] = [this];
    for (const node of found) {
      const inner = node.children().find((child) => encloses(child, span));
      if (inner) found.push(inner);
    }
    return found;
  }

  /** The outermost node that is exactly `span`, or else the innermost around it. */
  nodeAt(span: Span): CodeNode {
    const child = this.children().find((each) => encloses(each, span));
    return !child || encloses(span, child) ? (child ?? this) : child.nodeAt(span);
  }
}

export const encloses = (outer: Span, inner: Span): boolean => outer.from <= inner.from && inner.to <= outer.to;

/** The tokens that follow no dot, among which are the names that need an import. */
export function leadingTokens(tokens: readonly CodeToken[]): CodeToken[] {
  return tokens.filter((_, index) => tokens[index - 1]?.text !== '.');
}
