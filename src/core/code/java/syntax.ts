import type { Parser, TreeCursor } from 'web-tree-sitter';
import { type CodeRange, Refusal, type RefusalKind } from '../../jvm/refusal.ts';
import type { CodeMark, SourceFile } from '../front-end.ts';

/** A named node of tree-sitter's Java grammar, copied out of WebAssembly memory so that it needs no freeing. */
export class Syntax {
  readonly type: string;
  /** Its field name in the parent, if it has one. */
  readonly role: string | undefined;
  readonly at: CodeRange;
  readonly text: string;
  /** The named children, without comments. */
  readonly children: Syntax[] = [];
  /** The keywords and punctuation directly within it. */
  readonly tokens: string[] = [];

  constructor(type: string, role: string | undefined, at: CodeRange, text: string) {
    this.type = type;
    this.role = role;
    this.at = at;
    this.text = text;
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
    return new Set(
      this.descendants()
        .filter(({ type }) => type.endsWith('identifier'))
        .map(({ text }) => text),
    );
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

  refuse(kind: RefusalKind, message: string): Refusal {
    return new Refusal(kind, message, this.at);
  }
}

export interface ParsedJava {
  readonly root: Syntax;
  readonly marks: readonly CodeMark[];
}

/** `place` is given for generated code: all its nodes then stand there. */
export type ParseJava = (file: SourceFile, place?: CodeRange) => ParsedJava;

// Lowering recurses once or more for each level.
const MOST_LEVELS = 1000;

export function javaParser(parser: Parser): ParseJava {
  return (file, place) => {
    // Spaces that web pages and word processors put in; each replacement keeps the length.
    const tree = parser.parse(file.text.replace(/[\u00a0\u200b\ufeff]/g, ' '));
    if (!tree) throw new Error('The Java parser gave no tree');
    const cursor = tree.walk();
    try {
      return copyTree(cursor, file, place);
    } finally {
      cursor.delete();
      tree.delete();
    }
  };
}

function copyTree(cursor: TreeCursor, file: SourceFile, place: CodeRange | undefined): ParsedJava {
  const marks: CodeMark[] = [];
  const here = (): CodeRange => ({
    file: file.name,
    from: cursor.startIndex,
    to: cursor.endIndex,
    line: cursor.startPosition.row + 1,
  });
  const copy = (): Syntax => {
    const at = here();
    return new Syntax(
      cursor.nodeType,
      cursor.currentFieldName ?? undefined,
      place ?? at,
      file.text.slice(at.from, at.to),
    );
  };
  const copyChildren = (parent: Syntax, level: number): void => {
    if (level > MOST_LEVELS) {
      marks.push({ kind: 'limit', message: `The code nests more than ${MOST_LEVELS} levels deep`, at: parent.at });
      return;
    }
    if (!cursor.gotoFirstChild()) return;
    do {
      const type = cursor.nodeType;
      if (cursor.nodeIsMissing) marks.push(missingMark(cursor.nodeIsNamed ? 'name' : `"${type}"`, here()));
      if (type === 'ERROR') marks.push(errorMark(copy()));
      else if (!cursor.nodeIsNamed) parent.tokens.push(type);
      else if (!type.endsWith('_comment')) copyChildren(parent.children[parent.children.push(copy()) - 1], level + 1);
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
  };
  const root = copy();
  if (root.type === 'ERROR') marks.push(errorMark(root));
  else copyChildren(root, 0);
  return { root, marks };
}

function missingMark(what: string, at: CodeRange): CodeMark {
  return { kind: 'syntax', message: `A ${what} is missing here`, at: { ...at, from: Math.max(0, at.from - 1) } };
}

function errorMark({ text, at }: Syntax): CodeMark {
  const [firstLine] = text.split(/\r?\n/, 1);
  const excerpt = firstLine.length > 40 ? `${firstLine.slice(0, 40)}…` : firstLine;
  const unclosed = text.split('{').length > text.split('}').length ? '; a "}" may be missing' : '';
  return {
    kind: 'syntax',
    message: `This is not valid Java: ${excerpt}${unclosed}`,
    at: { ...at, to: at.from + Math.max(1, firstLine.length) },
  };
}
