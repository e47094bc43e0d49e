import { CodeNode } from '../code/code-node.ts';
import type { CodeMark, CompilationUnit, SourceFile } from '../code/front-end.ts';
import { cached, lazy } from '../common/lazy.ts';
import { baseName } from '../common/words.ts';
import { unlessRefused } from '../jvm/refusal.ts';
import { gsonMethod, gsonSiteOf, indentAfter } from '../project/gson-site.ts';
import { PLAIN_GSON } from '../project/plain-gson.ts';
import type { Run } from '../run/run.ts';
import {
  type Cut,
  type Cutter,
  CUTTERS,
  methodsByWordIn,
  type Surroundings,
  textWithout,
  textWithoutComments,
  tidied,
  wordsIn,
} from './code-cuts.ts';
import { applyMost, type Setting, type Trials } from './trials.ts';

const GSON_METHOD = 'createGson';
const IMPORTS_GSON = /import\s+com\.google\.gson\.(Gson\b|\*)/;

const marksOf = (run: Run): CodeMark[] => run.inside(() => run.program.check());

/** Cuts the code down to the files, classes and members that the problem needs, and that those need to compile. */
export class CodeCutter {
  /** Of the whole code. */
  private readonly whole: Run;
  private readonly taken = new Set<string>();

  constructor(private readonly trials: Trials) {
    this.whole = trials.best.run;
  }

  private get files(): readonly SourceFile[] {
    return this.trials.best.setting.files;
  }

  /** It comes first, and makes every later trial cheap. */
  async keepWhatRuns(): Promise<void> {
    const { trials } = this;
    trials.beginStage();
    if (!(await this.dropGson())) await this.isolateGson();
    const reached = new Set(trials.best.run.program.classes.map(({ at }) => at?.file));
    await this.dropFiles(this.files.filter(({ name }) => !reached.has(name)));
    for (const { name } of this.files) this.taken.add(name);
    const configFiles = trials.best.setting.configFiles ?? [];
    await applyMost(configFiles, (some) =>
      this.accept({ configFiles: trials.best.setting.configFiles?.filter((each) => !some.includes(each)) }),
    );
  }

  async cutDeclarations(): Promise<void> {
    this.trials.beginStage();
    await this.dropGson();
    do {
      await this.rewrite((run, file) => textWithoutComments(syntaxOf(run, file)));
      for (let before; before !== this.files;) {
        before = this.files;
        for (const cutter of CUTTERS) await this.cutWith(cutter);
        await this.dropFiles(this.files.filter((file) => isEmpty(this.trials.best.run, file)));
      }
    } while (await this.bringBackWhatIsNamed());
  }

  /** Folders go, since they tell of the user's machine; and so do settings that make no difference. */
  async tidy(): Promise<void> {
    this.trials.beginStage();
    await this.rewrite((_, { text }) => tidied(text));
    const withBaseName = <File extends { name: string; text: string }>(
      file: File,
      _: number,
      all: readonly File[],
    ): File => {
      const isUnique = all.filter(({ name }) => baseName(name) === baseName(file.name)).length === 1;
      const name = file.name
        .split(/[\\/]/)
        .slice(isUnique ? -1 : -3)
        .join('/');
      return { ...file, name, path: undefined, asideIn: undefined };
    };
    await this.accept({
      files: this.files.map(withBaseName),
      configFiles: this.trials.best.setting.configFiles?.map(withBaseName),
    });
    if (this.trials.best.setting.releaseBuild) await this.accept({ releaseBuild: false });
    const { run, setting } = this.trials.best;
    const gsonCount = run.inside(() => run.project.gsons.all().length);
    if (gsonCount === Number(setting.using !== PLAIN_GSON)) await this.accept({ using: undefined });
  }

  private accept(setting: Partial<Setting>, allows?: (run: Run) => boolean): Promise<boolean> {
    return this.trials.accept({ kind: 'code', setting, allows });
  }

  /** Returns whether the code's own Gson is out of the way. A program makes its own. */
  private async dropGson(): Promise<boolean> {
    const { setup, using, entry } = this.trials.best.setting;
    if (setup) return this.accept({ setup: '' });
    return entry === 'main' || using === PLAIN_GSON || this.accept({ using: PLAIN_GSON });
  }

  private async dropFiles(files: readonly SourceFile[]): Promise<void> {
    await applyMost(files, async (some) => {
      const dropped = new Set(some);
      const rest = this.files.filter((file) => !dropped.has(file));
      return rest.length > 0 && this.accept({ files: rest });
    });
  }

  private async rewrite(textOf: (run: Run, file: SourceFile) => string): Promise<void> {
    const { run } = this.trials.best;
    const texts = new Map(this.files.map((file) => [file.name, run.inside(() => textOf(run, file))]));
    const changing = this.files.filter(({ name, text }) => texts.get(name) !== text).map(({ name }) => name);
    await applyMost(changing, (names) =>
      this.accept({
        files: this.files.map((file) =>
          names.includes(file.name) ? { ...file, text: texts.get(file.name) as string } : file,
        ),
      }),
    );
  }

  /** A Gson that is made in the midst of other work, such as Retrofit's setup, gets a method of its own. */
  private async isolateGson(): Promise<void> {
    const { run } = this.trials.best;
    const { gson } = unlessRefused(() => run.gsonFor()) ?? {};
    const site = gson && run.inside(() => unlessRefused(() => gsonSiteOf(gson, run.project)));
    if (!site?.home) return;
    const { className, memberFrom, needsInstance } = site.home;
    const unit = run.program.unitNamed(site.at.file) as CompilationUnit;
    const recipe = site.recipe(({ from, to }) => unit.text.slice(from, to));
    const member = run.inside(() => unit.syntax().descendants()).find(({ from }) => from === memberFrom);
    const isOwnAlready = member?.part('type')?.simpleName === 'Gson' && !member.part('parameter');
    if (isOwnAlready || recipe.expression === gson?.field?.name) return;
    const before = unit.text.slice(0, memberFrom);
    const indent = indentAfter(before);
    const method = gsonMethod(unit.language, GSON_METHOD, recipe, needsInstance, indent);
    const written = IMPORTS_GSON.test(unit.text) ? method : method.replace(/\bGson\b/, 'com.google.gson.Gson');
    const text = `${before}${written}\n\n${indent}${unit.text.slice(memberFrom)}`;
    const files = this.files.map((file) => (file.name === unit.name ? { ...file, text } : file));
    await this.accept({ files, using: `${className}.${GSON_METHOD}` });
  }

  /** A cut must also leave no new place that would not compile. */
  private async cutWith(cutter: Cutter): Promise<void> {
    const { files } = this;
    const run = this.trials.best.run.fork({});
    const cuts = run.inside(() => {
      const roots = files.map((file) => syntaxOf(run, file));
      const nodes = roots.flatMap((root) => root.descendants());
      const code: Surroundings = {
        inBodies: lazy(() => new Set(nodes.flatMap(({ role, text }) => (role === 'body' ? wordsIn(text) : [])))),
        methodsByWord: lazy(() => methodsByWordIn(nodes)),
      };
      return nodes.flatMap((node) =>
        cutter(node, code).map((spans) =>
          spans.map((span) => ({ root: rootOf(span instanceof CodeNode ? span : node), span })),
        ),
      );
    });
    if (cuts.length === 0) return;
    let made: readonly Cut[] = [];
    let marks = marksOf(run);
    await applyMost(cuts, async (some) => {
      const byFile = new Map<string, Cut[number][]>();
      for (const piece of [...made, ...some].flat()) cached(byFile, piece.root.source.name, () => []).push(piece);
      const edited = files.map((file) => {
        const own = byFile.get(file.name);
        const spans = own?.map(({ span }) => span) ?? [];
        return own ? { ...file, text: textWithout(own[0].root, spans) } : file;
      });
      if (edited.every(({ text }, index) => text === this.files[index].text)) return true;
      let marksNow = marks;
      const isTaken = await this.accept({ files: edited }, (trial) => hasNoNew((marksNow = marksOf(trial)), marks));
      if (isTaken) [made, marks] = [[...made, ...some], marksNow];
      return isTaken;
    });
  }

  /** What is left may name a class in a branch that the run did not take. Returns whether a file came back. */
  private async bringBackWhatIsNamed(): Promise<boolean> {
    const { whole, files, taken } = this;
    const words = marksOf(this.trials.best.run).flatMap(
      ({ at, missingClass }) =>
        missingClass ??
        files
          .find(({ name }) => name === at.file)
          ?.text.slice(at.from, at.to)
          .match(/\w+/g) ??
        [],
    );
    const names = new Set(
      whole.inside(() => words.flatMap((word) => whole.program.unitsDeclaring(word))).map(({ name }) => name),
    );
    const missing = whole.spec.files.filter(({ name }) => names.has(name) && !taken.has(name));
    for (const { name } of missing) taken.add(name);
    return missing.length > 0 && this.accept({ files: [...files, ...missing] });
  }
}

const rootOf = (node: CodeNode): CodeNode => node.ancestors().at(-1) ?? node;

const syntaxOf = ({ program }: Run, { name }: SourceFile): CodeNode =>
  (program.unitNamed(name) as CompilationUnit).syntax();

const isEmpty = (run: Run, file: SourceFile): boolean =>
  run.inside(() =>
    syntaxOf(run, file)
      .children()
      .every(({ kind }) => ['package', 'import', 'annotation'].includes(kind)),
  );

function hasNoNew(now: readonly CodeMark[], before: readonly CodeMark[]): boolean {
  const known = before.map(({ message }) => message);
  return now.every(({ message }) => known.includes(message) && known.splice(known.indexOf(message), 1));
}
