import type { CodeNode, Span } from '../../code/code-node.ts';
import { required } from './candidate.ts';

/** New code, and the text that it replaces. */
export interface Edit extends Span {
  code: string;
  /** One of several variables in a declaration, if the edit is to that variable's own copy of what they share. */
  readonly copyFor?: CodeNode;
}

/** The edits to one text, and that text's layout: its line ends and its indentation. */
export class TextEdits {
  readonly inPlace: Edit[] = [];
  /** The declarations that go at the end. */
  readonly appended: Edit[] = [];
  private readonly text: string;
  private readonly hasCrLf: boolean;
  private readonly split = new Set<CodeNode>();

  constructor(
    private readonly root: CodeNode,
    /** How many spaces make a level in new code. */
    private readonly givenIndent: number,
  ) {
    this.text = root.source.text;
    this.hasCrLf = this.text.includes('\r\n');
  }

  replace({ from, to }: Span, code: string): void {
    this.inPlace.push({ from, to, code });
  }

  /** Replaces within the annotations, modifiers and type of one variable of `int a, b;`, which is split for that. */
  replaceFor(variable: CodeNode, { from, to }: Span, code: string): void {
    const declaration = required(variable.parent);
    this.split.add(declaration);
    this.inPlace.push({ from, to, code, copyFor: variable === declaration.part('member') ? undefined : variable });
  }

  append(code: string): void {
    const unit = this.indentUnit();
    const indent = (spaces: string): string => unit.repeat(spaces.length / this.givenIndent);
    const levels = new RegExp(`^(?: {${this.givenIndent}})+`, 'gm');
    this.appendAsItIs(code.replace(levels, indent));
  }

  /** For code that has this text's indentation already. */
  appendAsItIs(code: string): void {
    this.appended.push({ from: this.text.length, to: this.text.length, code });
  }

  startsLine({ from }: Span): boolean {
    return this.lineBefore(from).trim() === '';
  }

  endsLine({ to }: Span): boolean {
    return this.lineAfter(to).trim() === '';
  }

  /** What parts a neighbour from this: a line break and its indentation if it starts a line, else a space. */
  spaceBefore(span: Span): string {
    return this.startsLine(span) ? `\n${this.lineBefore(span.from)}` : ' ';
  }

  /** The span with the blank space after it, or with its whole lines if it has them to itself. */
  withSpace(span: Span): Span {
    const rest = this.lineAfter(span.to);
    if (rest.trim() !== '') return { from: span.from, to: span.to + rest.length - rest.trimStart().length };
    const to = span.to + rest.length;
    if (this.startsLine(span)) return { from: span.from - this.lineBefore(span.from).length, to };
    return { from: this.text.slice(0, span.from).trimEnd().length, to: span.to };
  }

  /** The end of the line on which the span ends, if only a comment follows it there. */
  pastComments({ to }: Span): number {
    const rest = this.lineAfter(to).trimEnd();
    const hasCode = this.root.source.tokenize(rest).length > 0 || (rest.includes('/*') && !rest.endsWith('*/'));
    return hasCode ? to : to + rest.length;
  }

  result(): string {
    const splits = [...this.split].flatMap((declaration) => this.splitEdits(declaration));
    const text = this.apply(this.root, [...this.inPlace.filter(({ copyFor }) => !copyFor), ...splits]);
    if (this.appended.length === 0) return text;
    const appended = this.appended.map(({ code }) => code).join('\n\n');
    return text.trimEnd() + this.withLineEnds(`${text.trim() && '\n\n'}${appended}\n`);
  }

  /** Each comma becomes a semicolon, and the variable after it gets a copy of the head. */
  private splitEdits(declaration: CodeNode): Edit[] {
    const head = { from: declaration.from, to: required(declaration.part('type')).to };
    const commas = declaration.tokens().filter(({ text }) => text === ',');
    return commas.flatMap((comma, index) => {
      const variable = declaration.parts('member')[index + 1];
      const own = this.inPlace.filter(({ copyFor }) => copyFor === variable);
      const code = `${this.spaceBefore(head)}${this.apply(head, own)} `;
      const from = this.text.slice(0, variable.from).trimEnd().length;
      const staysBelow = this.startsLine(variable) && !this.startsLine(head);
      return [
        { ...comma, code: ';' },
        { from, to: variable.from, code: staysBelow ? `\n${code}` : code },
      ];
    });
  }

  private apply({ from, to }: Span, edits: readonly Edit[]): string {
    let text = '';
    let copied = from;
    for (const edit of edits.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
      required(edit.from >= copied);
      text += this.text.slice(copied, edit.from) + this.withLineEnds(edit.code);
      copied = edit.to;
    }
    return text + this.text.slice(copied, to);
  }

  private withLineEnds(code: string): string {
    return this.hasCrLf ? code.replace(/\r?\n/g, '\r\n') : code;
  }

  /** Going by the first member that starts a line. */
  private indentUnit(): string {
    const members = this.root.children().flatMap((node) => (node.is('class') ? node.children() : []));
    const first = members.find((node) => this.startsLine(node) && this.lineBefore(node.from) !== '');
    const outer = first?.parent && this.startsLine(first.parent) ? this.lineBefore(first.parent.from) : '';
    return (first && this.lineBefore(first.from).slice(outer.length)) || ' '.repeat(this.givenIndent);
  }

  private lineBefore(offset: number): string {
    return offset === 0 ? '' : this.text.slice(this.text.lastIndexOf('\n', offset - 1) + 1, offset);
  }

  /** With its line end. */
  private lineAfter(offset: number): string {
    return this.text.slice(offset, this.text.indexOf('\n', offset) + 1 || undefined);
  }
}
