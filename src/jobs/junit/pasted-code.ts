import { type CodeNode, encloses, leadingTokens, type Span } from '../../core/code/code-node.ts';
import type { CompilationUnit, SourcePart } from '../../core/code/front-end.ts';
import type { Language } from '../../core/code/language.ts';
import { cached } from '../../core/common/lazy.ts';
import type { Edit } from '../../core/diagnose/edit/text-edits.ts';
import { isBuiltIn } from '../../core/infer/source-text.ts';
import { JClass } from '../../core/jvm/class.ts';
import { classesWithShortName } from '../../core/jvm/class-table.ts';
import { type CodeRange, unlessRefused } from '../../core/jvm/refusal.ts';
import type { Program } from '../../core/project/program.ts';

/** Classes from several packages move into this one, so that one file can hold them all. */
const COMMON_PACKAGE = 'peekson';

const IMPORTABLE = /^(java\.(?!lang\.\w+$)|com\.google\.gson\.)[\w.]+$/;

export interface Piece extends SourcePart {
  readonly language: Language;
  readonly node: CodeNode;
}

/** The user's files, cut into their top-level pieces and moved into one package. */
export class PastedCode {
  readonly packageName: string;
  private readonly pieces: readonly Piece[];
  /** The qualified names of the classes that move. */
  private readonly moving: readonly string[];
  private readonly editsByFile = new Map<string, Edit[]>();

  constructor(private readonly program: Program) {
    this.pieces = program.units.flatMap((unit) =>
      unit.parts().map((part) => ({ ...part, language: unit.language, node: unit.syntax().nodeAt(part.at) })),
    );
    const topNames = program.classes.filter(({ nesting }) => nesting === 'top').map(({ name }) => name);
    const packages = new Set(topNames.map((name) => name.replace(/\.?[^.]*$/, '')));
    this.packageName = packages.size > 1 ? COMMON_PACKAGE : ([...packages].at(0) ?? '');
    this.moving = packages.size > 1 ? topNames.filter((name) => name.includes('.')) : [];
  }

  piecesOf(kind: Piece['kind'], language: Language): Piece[] {
    return this.pieces.filter((piece) => piece.kind === kind && piece.language === language);
  }

  languageAt({ file }: CodeRange): Language | undefined {
    return this.pieces.find(({ at }) => at.file === file)?.language;
  }

  /** With the pasted classes under their new names. One file cannot hold them if they stay `public`. */
  textAt({ file, from, to }: Omit<CodeRange, 'line'>): string {
    const unit = this.program.unitNamed(file);
    if (!unit) return '';
    return cached(this.editsByFile, file, () => this.editsTo(unit))
      .filter((edit) => encloses({ from, to }, edit))
      .reduce(
        (text, edit) => text.slice(0, edit.from - from) + edit.code + text.slice(edit.to - from),
        unit.text.slice(from, to),
      );
  }

  /** A name or a message, with the pasted classes under their new names. */
  moved(text: string): string {
    return text.replace(/[\p{L}\p{N}_.]+/gu, (dotted) => {
      const name = this.moving.find((each) => `${dotted}.`.startsWith(`${each}.`));
      return name ? COMMON_PACKAGE + dotted.slice(name.lastIndexOf('.')) : dotted;
    });
  }

  /** What `body` has to import: the user's own lines, and the classes that a snippet may use without any. */
  importsFor(body: string, language: Language): string[] {
    const roots = this.program.units.filter((unit) => unit.language === language).map((unit) => unit.syntax());
    const imports = roots
      .flatMap((root) => root.children())
      .filter((node) => node.is('import') && this.isStillNeeded(this.moved(node.name)));
    const written = imports.map((node) => this.moved((node.token('static') ? 'static ' : '') + node.name));
    const used = new Set(leadingTokens(roots[0]?.source.tokenize(body) ?? []).map(({ text }) => text));
    const implied = [...used]
      .filter((name) => /^[A-Z]/.test(name) && !imports.some(({ simpleName }) => simpleName === name))
      .flatMap((name) => this.libraryClassNamed(name) ?? [])
      .filter((name) => !isBuiltIn(name, language));
    return [...new Set([...written, ...implied])].sort();
  }

  /** The last comes first. */
  private editsTo(unit: CompilationUnit): Edit[] {
    const root = unit.syntax();
    const publics = root
      .children()
      .flatMap((node) => (unit.language === 'java' && node.is('class') && node.token('public')) || []);
    const removals = publics.map(({ from, to }) => ({ from, to: to + Number(root.text[to] === ' '), code: '' }));
    const renames = this.moving.length > 0 ? this.renamesIn(root) : [];
    return [...renames, ...removals].sort((one, other) => other.from - one.from);
  }

  private renamesIn(root: CodeNode): Edit[] {
    const strings = root.descendants().filter((node) => node.is('string'));
    // A template is one token of the file.
    const code = [root, ...strings.flatMap((each) => each.children())];
    const spans = [...code.flatMap((node) => this.movingNamesIn(node)), ...strings.filter(mayNameClass)];
    return spans.map(({ from, to }) => ({ from, to, code: this.moved(root.text.slice(from, to)) }));
  }

  private movingNamesIn({ source, text, from: start }: CodeNode): Span[] {
    const tokens = source.tokenize(text);
    const ends = new Set(tokens.map(({ to }) => to));
    return leadingTokens(tokens).flatMap(({ from }) => {
      const name = this.moving.find((each) => text.startsWith(each, from) && ends.has(from + each.length));
      return name ? { from: start + from, to: start + from + name.length } : [];
    });
  }

  /** An import of a pasted top-level class, or of a package that was dissolved, is not. */
  private isStillNeeded(imported: string): boolean {
    const isPasted = this.program.findPasted(imported.replace(/^.*\./, '')) && !IMPORTABLE.test(imported);
    const isOfPastedPackage =
      imported.endsWith('.*') &&
      this.program.classes.some((cls) => cls.name === imported.slice(0, -1) + cls.simpleName);
    return !isPasted && !isOfPastedPackage;
  }

  private libraryClassNamed(simpleName: string): string | undefined {
    if (this.program.classes.some((cls) => cls.simpleName === simpleName)) return undefined;
    const candidates = classesWithShortName(simpleName)
      .map(({ name }) => name)
      .filter((name) => IMPORTABLE.test(name));
    if (candidates.length <= 1) return candidates.at(0);
    const meant = unlessRefused(() => this.program.resolveType(simpleName));
    return meant instanceof JClass ? candidates.find((name) => name === meant.name) : undefined;
  }
}

/** Any other string is data, and must stay as the JSON has it. A message is compared under the new names. */
const mayNameClass = (string: CodeNode): boolean =>
  string.children().length === 0 &&
  string.ancestors().some((node) => node.is('call', 'forName') || (node.is('jump') && node.token('throw')));
