import { type CodeNode, leadingTokens, type Span } from '../code/code-node.ts';
import type { SourceFile } from '../code/front-end.ts';
import { cached } from '../common/lazy.ts';
import { wordPattern } from '../project/file-index.ts';
import { quietly } from '../run/failure.ts';
import { type Run, startRun } from '../run/run.ts';
import { takesImports } from './edit/imports.ts';
import type { Examination } from './examine.ts';
import type { Change } from './problem.ts';
import type { Question } from './subject.ts';

/** Tells whether a change adds a place that would not compile, or could not be run. */
export class CompileCheck {
  private readonly run: Run;
  private readonly countsBefore = new Map<string, number>();

  constructor({ run }: Examination) {
    this.run = run;
  }

  async passes(changed: Question, { files = [], setup }: Change): Promise<boolean> {
    if (files.length === 0 && setup === undefined) return true;
    const names = this.run.program.isProject
      ? this.run.inside(() => [...new Set(files.flatMap((file) => this.affectedBy(file)))])
      : undefined;
    const count = (run: Run): number =>
      run.inside(() => run.program.check((name) => names?.includes(name) ?? true).length);
    const after = await startRun(changed);
    if (count(after) > cached(this.countsBefore, String(names), () => count(this.run.fork({})))) return false;
    // A setup is lowered only when it is run, and under the first file's imports.
    if (setup) after.inside(() => quietly(() => after.createGson()));
    return !after.inside(() => [...after.program.unimported].some(([file, words]) => this.isAnyNew(words, file)));
  }

  /** People paste code without its imports, so a run finds such names. But a fix must not add one. */
  private isAnyNew(words: ReadonlySet<string>, file: string): boolean {
    const root = this.run.inside(() => this.run.program.unitNamed(file)?.syntax());
    if (!root || !takesImports(root)) return false;
    const tokens = [root.text, this.run.spec.setup ?? ''].flatMap((text) => leadingTokens(root.source.tokenize(text)));
    const old = new Set(tokens.map(({ text }) => text));
    return [...words].some((word) => !old.has(word));
  }

  /** The file itself, and those that name both one of its classes and a member on a line that is gone. */
  private affectedBy({ name, text }: SourceFile): string[] {
    const { program } = this.run;
    const unit = program.unitNamed(name);
    if (!unit || unit.classes.length === 0) return [name];
    const kept = new Set(text.split('\n'));
    const isChanged = (node: CodeNode): boolean => !kept.has(lineAround(unit.text, node.token(node.name) ?? node));
    // An accessor has the member's name in another case.
    const members = unit
      .syntax()
      .descendants()
      .filter((node) => (node.is('variable') || node.is('method')) && node.name !== '' && isChanged(node))
      .map((node) => node.name.toLowerCase());
    const namesMember = (text: string): boolean => members.some((member) => text.includes(member));
    const naming = program.unitsMatching(wordPattern(...unit.classes.map(({ simpleName }) => simpleName)));
    return [name, ...naming.filter((each) => namesMember(each.text.toLowerCase())).map((each) => each.name)];
  }
}

const lineAround = (text: string, { from }: Span): string =>
  text.slice(text.lastIndexOf('\n', from) + 1).split('\n', 1)[0];
