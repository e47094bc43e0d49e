import type { CodeNode, Span } from '../../code/code-node.ts';
import { required } from './candidate.ts';
import { nameOf, type SourceEditor } from './source-editor.ts';

/** What follows the modifiers, unless a type does. */
const KEYWORDS = ['class', 'interface', 'enum', 'record', 'object', 'val', 'var'];

/** Edits the declaration of one class, variable or constant. Of `int a, b;`, it changes that one alone. */
export class Declaration {
  /** The node that holds its annotations, modifiers and type. */
  private readonly head: CodeNode;

  constructor(
    readonly editor: SourceEditor,
    readonly node: CodeNode,
  ) {
    this.head = node.parent?.is('variables') ? node.parent : node;
  }

  /** Kotlin may leave it to be inferred. */
  get type(): CodeNode | undefined {
    return this.head.part('type');
  }

  get annotations(): CodeNode[] {
    return this.head.parts('annotation');
  }

  /** It gets a line of its own if the first of the others has one. */
  annotate(code: string): void {
    const { edits } = this.editor;
    const [first] = this.annotations;
    const hasOwnLine = first && edits.endsLine(first);
    this.replace(
      { from: this.head.from, to: this.head.from },
      code + (hasOwnLine ? edits.spaceBefore(this.head) : ' '),
    );
  }

  /** `part` is one of its annotations or modifiers, or lies in its type. */
  replace(part: Span, code: string): void {
    if (this.head === this.node) this.editor.replace(part, code);
    else this.editor.edits.replaceFor(this.node, part, code);
  }

  removePart(part: Span): void {
    this.replace(this.editor.edits.withSpace(part), '');
  }

  hasModifier(word: string): boolean {
    return this.modifier(word) !== undefined;
  }

  /** After those that it has. */
  addModifier(word: string): void {
    const keyword = this.head.tokens().find(({ text }) => KEYWORDS.includes(text));
    const { from } = required(this.editor.isJava ? (this.type ?? keyword) : keyword);
    this.replace({ from, to: from }, `${word} `);
  }

  /** Returns whether it was there. */
  removeModifier(word: string): boolean {
    const found = this.modifier(word);
    if (found) this.removePart(found);
    return found !== undefined;
  }

  setType(type: string): void {
    if (this.type) this.replace(this.type, type);
    else this.editor.insertAfter(nameOf(this.node), `: ${type}`);
  }

  /** Its initialiser, or a parameter's default. */
  setValue(code: string): void {
    const value = this.node.part('value');
    if (value) this.editor.replace(value, code);
    else this.editor.insertAfter((!this.editor.isJava && this.type) || nameOf(this.node), ` = ${code}`);
  }

  /** Lets a Kotlin property compute its value each time. */
  makeGetter(): void {
    this.editor.insertBefore(required(this.node.token('=')), 'get() ');
  }

  remove(): void {
    const { node, head, editor } = this;
    if (head === node) return this.removePart(node);
    const members = head.parts('member');
    const index = members.indexOf(node);
    const span = index > 0 ? { from: members[index - 1].to, to: node.to } : { from: node.from, to: members[1].from };
    editor.replace(span, '');
  }

  private modifier(word: string): Span | undefined {
    const found = this.head.token(word);
    return found && found.from < nameOf(this.node).from ? found : undefined;
  }
}
