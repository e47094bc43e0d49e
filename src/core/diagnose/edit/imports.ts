// Makes the class names in new code mean what the fix meant, as the real compilers demand.
import { type CodeNode, encloses, leadingTokens } from '../../code/code-node.ts';
import { cached } from '../../common/lazy.ts';
import { qualifierOf, unqualified } from '../../common/words.ts';
import { importLines, isBuiltIn, isLibraryPackage, libraryClassNamed } from '../../infer/source-text.ts';
import { JClass } from '../../jvm/class.ts';
import { unlessRefused } from '../../jvm/refusal.ts';
import type { Program } from '../../project/program.ts';
import type { Draft } from './draft.ts';
import type { SourceEditor } from './source-editor.ts';
import type { Edit } from './text-edits.ts';

const dottedName = ({ name }: JClass): string => name.replaceAll('$', '.');

/** Loose code is a piece of some file, whose imports are elsewhere. */
const isLoose = (root: CodeNode): boolean =>
  !root.children().some(({ kind }) => kind === 'package' || kind === 'import' || kind === 'annotation') &&
  root.children().some(({ kind }) => kind !== 'class' && kind !== 'method');

/** Whether a file must import what new code in it names. */
export const takesImports = (root: CodeNode): boolean => root.children().length > 0 && !isLoose(root);

/** The `package` and `import` lines over a stretch of a file, which may be several files pasted one after another. */
class Header {
  private readonly missing = new Set<string>();

  constructor(
    private readonly editor: SourceEditor,
    private readonly lines: readonly CodeNode[],
  ) {}

  /** How to write a class here: by its simple name, which it then imports, unless that means another class. */
  spell(name: string, program: Program): string {
    const simpleName = unqualified(name);
    const imported = this.lines.find((line) => line.is('import', simpleName))?.name.split(' ')[0];
    const meaning = imported ?? this.meaningOf(simpleName, program) ?? name;
    if (meaning !== name) return name;
    const home = qualifierOf(name);
    const isInScope = this.lines.some((line) =>
      line.is('package') ? line.name === home : line.name === `${home}.*` && !this.mayBeAmbiguous(name),
    );
    if (!imported && !isInScope && home !== '' && !isBuiltIn(name, this.editor.language)) this.missing.add(name);
    return simpleName;
  }

  addImports(): void {
    if (this.missing.size === 0) return;
    const { root, edits, language } = this.editor;
    const code = importLines([...this.missing].sort(), language).trimEnd();
    const last = this.lines.at(-1) ?? root.children().findLast((node) => node.is('annotation'));
    if (last) {
      const to = edits.pastComments(last);
      return this.editor.insertAfter({ from: to, to }, (last.is('import') ? '\n' : '\n\n') + code);
    }
    if (isLoose(root) || root.children().length + edits.appended.length === 0) return;
    const from = Number(root.text.startsWith('\uFEFF'));
    edits.inPlace.unshift({ from, to: from, code: `${code}\n\n` });
  }

  /** Another `*` may bring a namesake, as `java.sql.*` does for `Date`, and `android.util.*` for `JsonReader`. */
  private mayBeAmbiguous(name: string): boolean {
    const others = this.lines.filter((line) => line.is('import', '*')).map((line) => qualifierOf(line.name));
    return others.some(
      (other) => other !== qualifierOf(name) && !isLibraryPackage(other) && !other.startsWith('retrofit2'),
    );
  }

  private meaningOf(simpleName: string, program: Program): string | undefined {
    const { root, unit } = this.editor;
    const namesakes = program.classesNamed(simpleName);
    const own = namesakes.find((cls) => cls.at?.file === root.source.name) ?? namesakes.find((cls) => !cls.enclosing);
    if (own) return dottedName(own);
    // An import by name would override what a `*` brings.
    const mayBeTaken = this.lines.some((line) => line.is('import', '*')) && root.text.includes(simpleName);
    const type = mayBeTaken ? unlessRefused(() => unit.resolveType(simpleName)) : undefined;
    return type instanceof JClass ? dottedName(type) : undefined;
  }
}

/** Completes the code that a draft has written: it imports or qualifies each class, and makes the user's own visible. */
export class Linker {
  private readonly program: Program;
  private readonly headers = new Map<CodeNode, Header>();
  private readonly opened = new Set<JClass>();

  constructor(private readonly draft: Draft) {
    this.program = draft.examination.program;
  }

  link(editors: readonly SourceEditor[]): void {
    const all = editors.flatMap((editor) =>
      [...editor.edits.inPlace, ...editor.edits.appended].map((edit) => ({ editor, edit })),
    );
    const declared = all.flatMap(({ editor, edit }) =>
      editor.root.source.tokenize(edit.code).filter((_, index, tokens) => tokens[index - 1]?.text === 'class'),
    );
    const added = new Set(declared.map(({ text }) => text));
    for (const editor of editors) this.reveal(editor);
    for (const { editor, edit } of all) this.spellNames(editor, edit, added);
    for (const header of this.headers.values()) header.addImports();
  }

  private spellNames(editor: SourceEditor, edit: Edit, added: ReadonlySet<string>): void {
    const { text, tokenize } = editor.root.source;
    const home = this.draft.homeOf(editor);
    const header = this.headerAt(home, home === editor ? edit.from : 0);
    // A name that is only carried over from the old code means what it did.
    const kept = new Set(tokenize(text.slice(edit.from, edit.to)).map((token) => token.text));
    for (const { text: word, from, to } of leadingTokens(tokenize(edit.code)).reverse()) {
      const name = kept.has(word) || added.has(word) ? undefined : this.classMeantBy(word, editor);
      if (name) edit.code = edit.code.slice(0, from) + header.spell(name, this.program) + edit.code.slice(to);
    }
  }

  private classMeantBy(word: string, { language }: SourceEditor): string | undefined {
    const concerned = this.draft.concerned.get(word);
    const library = libraryClassNamed(word);
    const own = library ? undefined : this.program.classesNamed(word).find((cls) => !cls.enclosing);
    const name = (concerned ?? own)?.name ?? library;
    const isKotlins = name && language === 'kotlin' && isBuiltIn(name, language);
    return isKotlins ? (name.startsWith('java.util.') ? `kotlin.collections.${word}` : undefined) : name;
  }

  private headerAt(editor: SourceEditor, offset: number): Header {
    const nodes = editor.root.children();
    const packages = nodes.filter((node) => node.is('package'));
    const start = packages.findLast(({ from }) => from <= offset) ?? packages.at(0);
    const end = packages.find(({ from }) => start && from > start.from)?.from ?? Infinity;
    const isLine = (node: CodeNode): boolean =>
      node === start || (node.is('import') && node.from >= (start?.from ?? 0) && node.from < end);
    return cached(this.headers, start ?? editor.root, () => new Header(editor, nodes.filter(isLine)));
  }

  /** A private nested class is opened to new code outside. Kotlin's new classes are no more visible than those they name. */
  private reveal(editor: SourceEditor): void {
    const { inPlace, appended } = editor.edits;
    const { tokenize } = editor.root.source;
    let visibility: string | undefined;
    for (const edit of [...inPlace, ...appended]) {
      const words = new Set(tokenize(edit.code).map(({ text }) => text));
      for (const cls of [...words].flatMap((word) => this.program.classesNamed(word)).filter(({ at }) => at)) {
        const declaration = this.draft.declarationOf(cls);
        const outer = declaration.node.closest('class');
        if (!declaration.node.is('class')) continue;
        if (declaration.hasModifier('internal')) visibility ??= 'internal';
        if (!declaration.hasModifier('private') || this.opened.has(cls)) continue;
        const isInside = outer && declaration.editor === editor && inPlace.includes(edit) && encloses(outer, edit);
        if (!outer) visibility = 'private';
        else if (!isInside && this.opened.add(cls)) declaration.removeModifier('private');
      }
    }
    for (const edit of visibility ? appended : []) {
      const [{ text, from }] = tokenize(edit.code);
      if (text === 'class' || text === 'data')
        edit.code = `${edit.code.slice(0, from)}${visibility} ${edit.code.slice(from)}`;
    }
  }
}
