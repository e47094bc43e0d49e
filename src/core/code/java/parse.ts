import type { Parser, Tree, TreeCursor } from 'web-tree-sitter';
import { lazy } from '../../common/lazy.ts';
import { cut } from '../../common/words.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import type { CodeMark, SourceFile } from '../front-end.ts';
import { lineAt } from '../text.ts';
import { type Elided, ELISION, hideElisions, unparsed } from './elisions.ts';
import { hideBodies } from './outline.ts';
import { maskPatterns } from './pattern-masks.ts';
import { findCause } from './syntax-causes.ts';
import { Syntax } from './syntax.ts';

export interface ParsedJava {
  readonly file: SourceFile;
  readonly root: Syntax;
  readonly marks: readonly CodeMark[];
  /** Of an outline: the file parsed with the bodies of its methods, which may have faults of their own. */
  readonly whole?: () => ParsedJava;
}

/** What parses the statements of the body that starts at an offset, if they are hidden. */
type BodyAt = (offset: number) => (() => readonly Syntax[]) | undefined;

/** `place` is given for generated code: all its nodes then stand there. */
export type ParseJava = (file: SourceFile, place?: CodeRange) => ParsedJava;

// Lowering recurses once or more for each level.
const MOST_LEVELS = 1000;
// A document pasted as string literals is one long chain of `+`, which is lowered without recursion.
const CHAIN_LINK_LEVELS = 1 / 4;
const LONGEST_EXCERPT = 40;
/** What web pages and word processors put in. */
const ODD_SPACES = /[\u00a0\u200b\ufeff]/g;
const FENCES = /^[ \t]*```\w*/gm;

export function javaParser(parser: Parser): ParseJava {
  return (file, place) => {
    const text = maskPatterns(file.text.replace(ODD_SPACES, ' '));
    const parsed = parseText(parser, { text, gaps: [] }, file, place);
    return parsed.marks.some(({ kind }) => kind === 'syntax') ? parseSnippet(parser, text, file) : parsed;
  };
}

/** The bodies of a file's methods are parsed when one of them is first looked into. */
export function parseOutline(parser: Parser, file: SourceFile, whole: () => ParsedJava): ParsedJava {
  const { text, starts } = hideBodies(file.text);
  const blocks = lazy(() => {
    const found = whole().root.descendants(({ type }) => type !== 'block');
    return new Map(found.flatMap(({ type, at, children }) => (type === 'block' ? [[at.from, children] as const] : [])));
  });
  const statementsAt = (offset: number): readonly Syntax[] => {
    const [fault] = whole().marks;
    return fault ? [unparsed(fault)] : (blocks().get(offset) ?? []);
  };
  const unmet = new Set(starts);
  const bodyAt: BodyAt = (offset) => (unmet.delete(offset) ? () => statementsAt(offset) : undefined);
  const copy = (tree: Tree): ParsedJava | undefined =>
    tree.rootNode.hasError ? undefined : new TreeCopier(tree, file, [], undefined, bodyAt).copy();
  const outline = starts.size > 0 ? withTree(parser, text, copy) : undefined;
  // What was hidden and is no block would be lost.
  return outline && unmet.size === 0 ? { ...outline, whole } : whole();
}

function parseText(parser: Parser, { text, gaps }: Elided, file: SourceFile, place?: CodeRange): ParsedJava {
  return withTree(parser, text, (tree) => new TreeCopier(tree, file, gaps, place).copy());
}

/** Takes what snippets bring along: Markdown's fences, `...`, and a last statement without its semicolon. */
function parseSnippet(parser: Parser, source: string, file: SourceFile): ParsedJava {
  const findError = (text: string): number | undefined => withTree(parser, text, firstErrorOffset);
  const elided = hideElisions(source.replace(FENCES, (fence) => ' '.repeat(fence.length)));
  const ended = `${elided.text}\n;`;
  if (findError(ended) === undefined) return parseText(parser, { ...elided, text: ended }, file);
  const parsed = parseText(parser, elided, file);
  const cause = findCause(elided.text, findError(elided.text) ?? 0, findError);
  if (!cause) return parsed;
  const { from, to } = cause.token;
  const at = { file: file.name, from, to, line: lineAt(source, from) };
  return { ...parsed, marks: [{ kind: 'syntax', message: cause.message, at }] };
}

function withTree<T>(parser: Parser, text: string, use: (tree: Tree) => T): T {
  const tree = parser.parse(text);
  if (!tree) throw new Error('The Java parser gave no tree');
  try {
    return use(tree);
  } finally {
    tree.delete();
  }
}

function firstErrorOffset({ rootNode }: Tree): number | undefined {
  if (!rootNode.hasError) return undefined;
  let node = rootNode;
  for (;;) {
    const faulty = node.isError ? undefined : node.children.find((child) => child.hasError || child.isMissing);
    if (!faulty) return node.startIndex;
    node = faulty;
  }
}

/** Each question to the cursor is a call into WebAssembly, and most of the time that parsing takes. */
class TreeCopier {
  private readonly marks: CodeMark[] = [];
  private readonly cursor: TreeCursor;
  private readonly hasError: boolean;
  private readonly gaps: Set<Elided['gaps'][number]>;
  /** Nodes come in the order of their starts, so lines are counted once. */
  private line = 1;
  private lineEnd: number;

  constructor(
    private readonly tree: Tree,
    private readonly file: SourceFile,
    gaps: Elided['gaps'],
    private readonly place?: CodeRange,
    private readonly bodyAt?: BodyAt,
  ) {
    this.cursor = tree.walk();
    this.hasError = tree.rootNode.hasError;
    this.gaps = new Set(gaps);
    this.lineEnd = file.text.indexOf('\n');
  }

  /** It frees the cursor. */
  copy(): ParsedJava {
    try {
      return { file: this.file, root: this.copyNode(this.cursor.nodeType, undefined, 0), marks: this.marks };
    } finally {
      this.cursor.delete();
    }
  }

  private here(): CodeRange {
    const { cursor, file } = this;
    const from = cursor.startIndex;
    for (; this.lineEnd >= 0 && this.lineEnd < from; this.line++)
      this.lineEnd = file.text.indexOf('\n', this.lineEnd + 1);
    return { file: file.name, from, to: Math.min(cursor.endIndex, file.text.length), line: this.line };
  }

  private copyNode(type: string, role: string | undefined, level: number): Syntax {
    const { cursor, marks } = this;
    const own = this.here();
    const at = this.place ?? own;
    const text = this.file.text.slice(own.from, own.to);
    if (type === 'ERROR') marks.push(errorMark(text, at));
    else if (level > MOST_LEVELS)
      marks.push({ kind: 'limit', message: `The code nests more than ${MOST_LEVELS} levels deep`, at });
    const hidden = type === 'block' ? this.bodyAt?.(own.from) : undefined;
    if (hidden) return new Syntax(type, role, at, text, hidden, ['{', '}']);
    const isLeaf = type === 'identifier' || type === 'type_identifier' || type === 'ERROR' || level > MOST_LEVELS;
    if (isLeaf || !cursor.gotoFirstChild()) return new Syntax(type, role, at, text);
    const children: Syntax[] = [];
    const tokens: string[] = [];
    const { language } = this.tree;
    do {
      const typeId = cursor.nodeTypeId;
      const childType = language.types[typeId] || 'ERROR';
      const isNamed = childType === 'ERROR' || language.nodeTypeIsNamed(typeId);
      if (this.hasError && cursor.nodeIsMissing)
        marks.push(missingMark(isNamed ? 'name' : `"${childType}"`, this.here()));
      if (!isNamed) {
        tokens.push(childType);
      } else if (!childType.endsWith('_comment')) {
        const childRole = cursor.currentFieldName ?? undefined;
        const isChainLink = childType === 'binary_expression' && type === childType && childRole === 'left';
        const child = this.copyNode(childType, childRole, level + (isChainLink ? CHAIN_LINK_LEVELS : 1));
        if (childType !== 'ERROR') children.push(child);
      }
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    if (this.gaps.size > 0 && /(block|body|array_initializer)$/.test(type)) this.claimGaps(type, at, children);
    // An array that has grown has room to spare, and a project has millions of these.
    return new Syntax(type, role, at, text, children.slice(), tokens.length > 0 ? tokens.slice() : undefined);
  }

  /** Takes the gaps that no node within this one has taken. */
  private claimGaps(type: string, around: CodeRange, children: Syntax[]): void {
    const { text } = this.file;
    for (const gap of this.gaps) {
      if (gap.from < around.from || gap.to > around.to) continue;
      this.gaps.delete(gap);
      if (type !== 'block' && type !== 'constructor_body') continue;
      const line = lineAt(text, gap.from);
      const elision = new Syntax(ELISION, undefined, { ...around, ...gap, line }, text.slice(gap.from, gap.to));
      children.splice(children.findLastIndex(({ at }) => at.from < gap.from) + 1, 0, elision);
    }
  }
}

function missingMark(what: string, at: CodeRange): CodeMark {
  return { kind: 'syntax', message: `A ${what} is missing here`, at: { ...at, from: Math.max(0, at.from - 1) } };
}

function errorMark(text: string, at: CodeRange): CodeMark {
  const [firstLine] = text.split(/\r?\n/, 1);
  return {
    kind: 'syntax',
    message: `This is not valid Java: ${cut(firstLine, LONGEST_EXCERPT)}`,
    at: { ...at, to: at.from + Math.max(1, firstLine.length) },
  };
}
