// How fixes change source. A fix says what to do to a node; the editor knows the two languages' grammars, and follows the
// layout that it finds. `fields.ts`, `types.ts`, `gson.ts` and `adapters.ts` build Gson's everyday edits on it.
import type { CodeNode, CodeToken, Span } from '../../code/code-node.ts';
import type { CompilationUnit } from '../../code/front-end.ts';
import type { Language } from '../../code/language.ts';
import { stringLiteral } from '../../extract/skip-loop/dialect.ts';
import { kotlinLiteral } from '../../extract/skip-loop/kotlin.ts';
import { required } from './candidate.ts';
import { TextEdits } from './text-edits.ts';

/** Edits one file, or a case's `setup`. All nodes are those of the text as it was, and edits must not overlap. */
export class SourceEditor {
  readonly language: Language;
  readonly isJava: boolean;
  readonly edits: TextEdits;

  constructor(
    readonly unit: CompilationUnit,
    readonly root = unit.syntax(),
  ) {
    this.language = unit.language;
    this.isJava = unit.language === 'java';
    this.edits = new TextEdits(root, this.isJava ? 2 : 4);
  }

  /** Any text, as a string literal. */
  literal(text: string): string {
    return this.isJava ? stringLiteral(text) : kotlinLiteral(text);
  }

  /** `new A()` or `A()`. */
  instance(className: string): string {
    return `${this.isJava ? 'new ' : ''}${className}()`;
  }

  /** The expression for a `Class`. */
  classObject(className: string): string {
    return className + (this.isJava ? '.class' : '::class.java');
  }

  /** The expression for a `Type`, which may be generic. */
  typeObject(type: string): string {
    return this.isJava ? `new TypeToken<${type}>() {}.getType()` : `object : TypeToken<${type}>() {}.type`;
  }

  /** Undefined if the text is no type in this language. The node's offsets are not this file's. */
  parseType(text: string): CodeNode | undefined {
    const root = this.unit.syntaxOf('Type', this.isJava ? `${text} value;` : `val value: ${text}`);
    const type = root.part('statement')?.part('type');
    return type?.text === text ? type : undefined;
  }

  replace(node: Span, code: string): void {
    this.edits.replace(node, code);
  }

  insertBefore({ from }: Span, code: string): void {
    this.replace({ from, to: from }, code);
  }

  insertAfter({ to }: Span, code: string): void {
    this.replace({ from: to, to }, code);
  }

  /** Adds a class or another declaration at the end of the file. */
  append(declaration: string): void {
    this.edits.append(declaration);
  }

  /** Adds a member after a class's last field, or else as its first. The class must have a body. */
  addMember(cls: CodeNode, code: string): void {
    const members = cls.parts('member');
    const field = members.findLast(({ kind }) => kind === 'variable' || kind === 'variables');
    const space = members.length > 0 ? this.edits.spaceBefore(field ?? members[0]) : ' ';
    this.insertAfter(field ?? required(cls.token('{')), (field ? space.replace('\n', '\n\n') : space) + code);
  }

  addConstantsAfter(constant: CodeNode, constants: readonly string[]): void {
    this.insertAfter(constant, constants.map((each) => `,${this.edits.spaceBefore(constant)}${each}`).join(''));
  }

  /** Makes `call` a call of another method or function, given with its receiver, on the same arguments. */
  replaceCallee(call: CodeNode, callee: string): void {
    this.replace({ from: call.from, to: nameOf(call).to }, callee);
  }

  renameCall(call: CodeNode, name: string): void {
    this.replace(nameOf(call), name);
  }

  /** Gives a call this type argument, or none, in place of those that it has. */
  setTypeArgument(call: CodeNode, type: string | undefined): void {
    const { from, to } = nameOf(call);
    const [open, close] = [call.token('<'), call.token('>')];
    const place = this.isJava ? from : to;
    this.replace({ from: open?.from ?? place, to: close?.to ?? place }, type ? `<${type}>` : '');
  }

  /** Puts calls into a chain before `link`, each on its own line if that is. */
  addCallsBefore(link: CodeNode, calls: readonly string[]): void {
    const dot = dotOf(link);
    const space = this.edits.startsLine(dot) ? this.edits.spaceBefore(dot) : '';
    this.insertBefore(dot, calls.map((call) => `.${call}${space}`).join(''));
  }

  /** `code` is a statement without its semicolon, here and below. A lone branch gets braces. */
  addStatementBefore(statement: CodeNode, code: string): void {
    const { parent } = statement;
    const isListed = parent?.is('block') || parent?.is('file') || (parent?.is('branch') && !parent.token('->'));
    const space = isListed ? this.edits.spaceBefore(statement) : ' ';
    this.insertBefore(statement, `${isListed ? '' : '{ '}${code}${this.isJava || space === ' ' ? ';' : ''}${space}`);
    if (!isListed) this.insertAfter(statement, ' }');
  }

  addStatementAfter(statement: CodeNode, code: string): void {
    // In Kotlin, a line break or a semicolon must part the two.
    const needsSemicolon = !this.isJava && !this.edits.startsLine(statement);
    this.insertAfter(statement, needsSemicolon ? ';' : '');
    this.addAfter(statement, code);
  }

  /** Ends a chain of `if` and `else if` with an `else`. It must have none. */
  addElse(choice: CodeNode, code: string): void {
    let last = choice;
    for (let next; (next = last.part('else'));) last = next;
    required(last.is('if'));
    this.addAfter(choice, `else ${code}`);
  }

  /** Gives a `switch` or a `when` a branch for all other values. It must have none. */
  addDefaultBranch(choice: CodeNode, code: string): void {
    const branches = choice.parts('branch');
    const last = required(!branches.some(({ name }) => name === 'default') && branches.at(-1));
    const takesArrow = last.token('->') !== undefined;
    if (!takesArrow && !endsInJump(last)) {
      const statement = last.parts('statement').at(-1);
      if (statement) this.addAfter(statement, 'break');
      else this.insertAfter(last, ' break;');
    }
    if (!this.isJava) return this.addStatementAfter(last, `else -> ${code}`);
    this.addAfter(last, takesArrow ? `default -> ${code}` : `default: ${code}`);
  }

  /** On a line of its own if `node` starts one, and then below any comment that ends its last line. */
  private addAfter(node: CodeNode, code: string): void {
    const space = this.edits.spaceBefore(node);
    const to = space === ' ' ? node.to : this.edits.pastComments(node);
    this.insertAfter({ from: to, to }, space + code + (this.isJava ? ';' : ''));
  }
}

/** The token that names a call, a member or a declaration. */
export const nameOf = (node: CodeNode): CodeToken => required(node.token(node.name));

/** A declaration's name, in its backticks if it has any. */
export function writtenName(node: CodeNode): string {
  const { from, to } = nameOf(node);
  return node.source.text.slice(from, to);
}

/** The `.` or `?.` after a receiver. */
const dotOf = (link: CodeNode): CodeToken => required(link.tokens().find(({ text }) => text === '?' || text === '.'));

/** The receiver of a call or an access as it is written, in its brackets if it has any. */
export function receiverText(link: CodeNode): string {
  return link.source.text.slice(link.from, dotOf(link).from).trimEnd();
}

export const isSafeCall = (link: CodeNode): boolean => dotOf(link).text === '?';

function endsInJump(node: CodeNode): boolean {
  const last = node.parts('statement').at(-1);
  return node.is('jump') || (last !== undefined && endsInJump(last));
}
