import { type Language, languageOf, maskCode } from '../../code/language.ts';
import { kotlinLiteral } from '../../extract/skip-loop/kotlin.ts';
import { stringLiteral } from '../../extract/skip-loop/dialect.ts';
import { importLines, importsFor } from '../../infer/source-text.ts';
import { cached } from '../../jvm/lazy.ts';
import type { Examination } from '../examine.ts';
import type { Change } from '../problem.ts';
import type { Span } from './source-scan.ts';

/** The name under which a case's `setup` is edited. */
export const SETUP = 'setup';

/** Thrown while drafting a fix that does not fit the code. */
export class DoesNotApply extends Error {}

export function required<T>(value: T | undefined | false): T {
  if (value === undefined || value === false) throw new DoesNotApply();
  return value;
}

/** One text of the user's code, and the edits that are to be made in it. */
export class Sheet {
  readonly text: string;
  readonly masked: string;
  readonly language: Language;
  private readonly edits: (Span & { text: string })[] = [];
  private readonly appended: string[] = [];
  /** What has been written here, or in a `setup` that sees this file's imports. */
  private written = '';
  private readonly importer: Sheet;

  constructor(text: string, language: Language, importer?: Sheet) {
    this.text = text;
    this.masked = maskCode(text);
    this.language = language;
    this.importer = importer ?? this;
  }

  get isJava(): boolean {
    return this.language === 'java';
  }

  replace({ from, to }: Span, text: string): void {
    this.edits.push({ from, to, text });
    this.importer.written += ` ${text}`;
  }

  insert(offset: number, text: string): void {
    this.replace({ from: offset, to: offset }, text);
  }

  append(declaration: string): void {
    this.appended.push(declaration);
    this.importer.written += ` ${declaration}`;
  }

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

  /** The text with its edits. New lines end as the old ones do. */
  result(): string {
    const lineEnds = (text: string): string => (this.text.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text);
    const edits = [...this.importEdit(), ...this.edits].sort((a, b) => a.from - b.from || a.to - b.to);
    let text = '';
    let copied = 0;
    for (const edit of edits) {
      required(edit.from >= copied);
      text += this.text.slice(copied, edit.from) + lineEnds(edit.text);
      copied = edit.to;
    }
    text += this.text.slice(copied);
    if (this.appended.length === 0) return text;
    return text.trimEnd() + lineEnds(`${text.trim() && '\n\n'}${this.appended.join('\n\n')}\n`);
  }

  /** A snippet without imports is left without. */
  private importEdit(): (Span & { text: string })[] {
    const headers = [...this.masked.matchAll(/^[ \t]*(?:import|package)\s+(?:static\s+)?([\w.*]+)[^\n]*\n/gm)];
    const last = headers.at(-1);
    if (!last) return [];
    const isThere = (name: string): boolean => {
      const [, packageName, simpleName] = /^(.*)\.(\w+)$/.exec(name) ?? [];
      return headers.some(([, imported]) => imported === `${packageName}.*` || imported.endsWith(`.${simpleName}`));
    };
    const lines = importLines(
      importsFor(this.written, this.language).filter((name) => !isThere(name)),
      this.language,
    );
    const offset = last.index + last[0].length;
    return lines ? [{ from: offset, to: offset, text: (last[0].includes('package') ? '\n' : '') + lines }] : [];
  }
}

/** A fix that is being written. */
export class Draft {
  readonly examination: Examination;
  /** What changes beside the code. */
  settings: Omit<Change, 'files' | 'setup'> = {};
  private readonly sheets = new Map<string, Sheet>();
  private readonly claimed = new Set<string>();

  constructor(examination: Examination) {
    this.examination = examination;
  }

  /** By default the first file, in whose language the type and a case's `setup` are written. */
  sheet(fileName: string = required(this.examination.subject.files.at(0)).name): Sheet {
    const { files, setup } = this.examination.subject;
    return cached(this.sheets, fileName, () => {
      const file = files.find(({ name }) => name === fileName);
      return file
        ? new Sheet(file.text, languageOf(file))
        : new Sheet(required(setup), this.sheet().language, this.sheet());
    });
  }

  /** A class name that the code does not use yet. */
  freshName(wanted: string): string {
    const isTaken = (name: string): boolean =>
      this.claimed.has(name) || this.examination.program.classes.some((cls) => cls.simpleName === name);
    let name = wanted;
    for (let number = 2; isTaken(name); number++) name = `${wanted}${number}`;
    this.claimed.add(name);
    return name;
  }

  toChange(): Change {
    const edited = [...this.sheets]
      .map(([name, sheet]) => ({ name, text: sheet.result(), sheet }))
      .filter(({ text, sheet }) => text !== sheet.text);
    const isFile = ({ name }: { name: string }): boolean =>
      this.examination.subject.files.some((file) => file.name === name);
    const files = edited.filter(isFile).map(({ name, text }) => ({ name, text }));
    const setup = edited.find((each) => !isFile(each))?.text;
    const change = { ...(files.length > 0 && { files }), ...(setup !== undefined && { setup }), ...this.settings };
    required(Object.keys(change).length > 0);
    return change;
  }
}

/** A fix that may or may not work. */
export interface Candidate {
  readonly title: string;
  /** @throws DoesNotApply */
  write(draft: Draft): void;
}

export const candidate = (title: string, write: Candidate['write']): Candidate => ({ title, write });
