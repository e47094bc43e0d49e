import { type CodeRange, Refusal, type RefusalKind } from '../../jvm/refusal.ts';

const NONE: readonly never[] = [];

/** A named node of tree-sitter's Java grammar, copied out of WebAssembly memory so that it needs no freeing. */
export class Syntax {
  constructor(
    readonly type: string,
    /** Its field name in the parent, if it has one. */
    readonly role: string | undefined,
    readonly at: CodeRange,
    readonly text: string,
    private inside: readonly Syntax[] | (() => readonly Syntax[]) = NONE,
    /** The keywords and punctuation directly within it. */
    readonly tokens: readonly string[] = NONE,
  ) {}

  /** The named children, without comments. */
  get children(): readonly Syntax[] {
    return typeof this.inside === 'function' ? (this.inside = this.inside()) : this.inside;
  }

  /** A copy with other children. */
  with(children: Syntax['inside']): Syntax {
    return new Syntax(this.type, this.role, this.at, this.text, children, this.tokens);
  }

  optional(role: string): Syntax | undefined {
    return this.children.find((child) => child.role === role);
  }

  field(role: string): Syntax {
    const child = this.optional(role);
    if (!child) throw this.refuse('syntax', `This ${this.type.replaceAll('_', ' ')} is incomplete`);
    return child;
  }

  fields(role: string): Syntax[] {
    return this.children.filter((child) => child.role === role);
  }

  child(type: string): Syntax | undefined {
    return this.children.find((child) => child.type === type);
  }

  childrenOfType(...types: string[]): Syntax[] {
    return this.children.filter((child) => types.includes(child.type));
  }

  /** This node and all below it, in source order. `enter` may keep the walk out of a node's children. */
  descendants(enter: (node: Syntax) => boolean = () => true): Syntax[] {
    const found: Syntax[] = [];
    const pending: Syntax[] = [this];
    for (let node = pending.pop(); node; node = pending.pop()) {
      found.push(node);
      if (node === this || enter(node)) for (const child of node.children.toReversed()) pending.push(child);
    }
    return found;
  }

  /** Every name that occurs in it, of a variable, a method or a type. */
  mentionedNames(): Set<string> {
    const names = this.descendants().filter(({ type }) => type.endsWith('identifier'));
    return new Set(names.map(({ text }) => text));
  }

  /** Where to point for a declaration. */
  get nameOrWhole(): Syntax {
    return this.optional('name') ?? this;
  }

  /** The keywords among its modifiers. */
  get modifierWords(): readonly string[] {
    return this.child('modifiers')?.tokens ?? [];
  }

  get annotations(): Syntax[] {
    return this.child('modifiers')?.childrenOfType('annotation', 'marker_annotation') ?? [];
  }

  /** Of a class's or an enum's body. */
  get members(): Syntax[] {
    return this.children.flatMap((each) => (each.type === 'enum_body_declarations' ? each.children : each));
  }

  get withoutParentheses(): Syntax {
    return this.type === 'parenthesized_expression' ? this.children[0].withoutParentheses : this;
  }

  /** Whether it is `a && b` or `a || b`. */
  get isLogical(): boolean {
    return this.type === 'binary_expression' && (this.tokens[0] === '&&' || this.tokens[0] === '||');
  }

  refuse(kind: RefusalKind, message: string): Refusal {
    return new Refusal(kind, message, this.at);
  }

  /** For what the compiler rejects. */
  mistake(message: string): Refusal {
    return this.refuse('invalid', message);
  }
}
