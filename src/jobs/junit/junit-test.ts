import type { SourceFile } from '../../core/code/front-end.ts';
import type { Language } from '../../core/code/language.ts';
import { sourceName } from '../../core/code/types/classes.ts';
import { platform } from '../../core/jvm/environment.ts';
import { Refusal } from '../../core/jvm/refusal.ts';
import { gsonMethod, type GsonRecipe, type GsonSite, gsonSiteOf, indentAfter } from '../../core/project/gson-site.ts';
import type { Program } from '../../core/project/program.ts';
import { type Run, startRun } from '../../core/run/run.ts';
import { bind } from '../binding/bind.ts';
import type { BindOutput, RunRequest } from '../binding/messages.ts';
import { exportable } from '../exportable.ts';
import type { JobDocument } from '../job.ts';
import { observeChecks } from './checks.ts';
import { JAVA } from './java.ts';
import { KOTLIN } from './kotlin.ts';
import { PastedCode, type Piece } from './pasted-code.ts';
import { type Check, GSON_METHOD, type Subject, TEST_CLASS, type TestDialect } from './plan.ts';

/** One file, unless Java and Kotlin are mixed. The test comes first. */
export type JunitOutput = { readonly files: readonly SourceFile[] } | { readonly reason: string };

const DIALECTS = { java: JAVA, kotlin: KOTLIN };
const ASSERTIONS = ['assertEquals', 'assertThrows'];

/** Writes a JUnit test that holds the code and the JSON, and asserts what happens now. */
export async function junitTest(document: JobDocument, given: RunRequest): Promise<JunitOutput> {
  const json = exportable(document);
  try {
    const request = { ...given, releaseBuild: false };
    const whole = await bind(json, request, () => {});
    const checks = await observeChecks(json, request, whole);
    const run = await startRun(request);
    return { files: run.inside(() => new TestWriter(run, request, whole).files(checks)) };
  } catch (error) {
    if (error instanceof Refusal) return { reason: error.describe() };
    throw error;
  }
}

class TestWriter {
  private readonly program: Program;
  private readonly request: RunRequest;
  private readonly run: BindOutput;
  private readonly code: PastedCode;
  private readonly site: GsonSite | undefined;
  private readonly dialect: TestDialect;

  constructor(started: Run, request: RunRequest, run: BindOutput) {
    const { program, project } = started;
    const gson = run.entry === 'main' ? undefined : started.gsonFor().gson;
    this.program = program;
    this.request = request;
    this.run = run;
    this.code = new PastedCode(program);
    const site = gson && !gson.isPlain ? gsonSiteOf(gson, project) : undefined;
    this.site = site?.isBetterAlone ? { ...site, home: undefined } : site;
    const mainUnit = run.entry === 'main' ? program.units.find((unit) => unit.findMain()) : undefined;
    this.dialect =
      DIALECTS[(this.site && this.code.languageAt(this.site.at)) ?? (mainUnit ?? program.units[0]).language];
  }

  files(checks: readonly Check[]): SourceFile[] {
    const { code, dialect } = this;

    const testClass = dialect.testClass({
      gsonVersion: platform().gsonVersion,
      zone: this.request.zone ?? 'UTC',
      subject: this.subject(),
      checks: checks.map((check) => this.withMovedNames(check)),
      looseMembers: this.textsOf('member', dialect),
    });
    const isMixed = new Set(this.program.units.map(({ language }) => language)).size > 1;
    const classesIn = (language: Language): string[] =>
      code.piecesOf('class', language).map((piece) => this.classText(piece));
    const [javaClasses, kotlinClasses] = [classesIn('java'), classesIn('kotlin')];
    if (!isMixed) return [this.file(TEST_CLASS, dialect, [testClass, ...javaClasses, ...kotlinClasses])];

    // Kotlin's classes are public, so the Java ones that they use must be too, and each then needs a file of its own.
    const javaNames = this.program.units
      .filter(({ language }) => language === 'java')
      .flatMap(({ classes }) => classes.filter(({ nesting }) => nesting === 'top').map(({ simpleName }) => simpleName));
    const kotlinMembers = dialect === KOTLIN ? [] : this.textsOf('member', KOTLIN);
    return [
      this.file(TEST_CLASS, dialect, [testClass]),
      this.file('Classes', KOTLIN, [...kotlinClasses, ...kotlinMembers]),
      ...javaClasses.map((text, index) => this.file(javaNames[index], JAVA, [`public ${text}`])),
    ];
  }

  private file(name: string, { language, extension, end }: TestDialect, declarations: readonly string[]): SourceFile {
    const { code } = this;
    const body = declarations.join('\n\n');
    const assertions = ASSERTIONS.filter((method) => name === TEST_CLASS && body.includes(`${method}(`)).map(
      (method) => `${language === 'java' ? 'static ' : ''}org.junit.Assert.${method}`,
    );
    const imports = [...assertions, ...code.importsFor(body, language)].map((each) => `import ${each}${end}`);
    const sections = [code.packageName && `package ${code.packageName}${end}`, imports.join('\n'), body];
    return { name: name + extension, text: `${sections.filter(Boolean).join('\n\n')}\n` };
  }

  private textsOf(kind: Piece['kind'], { language }: TestDialect): string[] {
    return this.code.piecesOf(kind, language).map(({ at, node }) => {
      // In a class, what stood alone has to be static.
      const needsStatic = kind === 'member' && language === 'java' && !node.token('static');
      return (needsStatic ? 'static ' : '') + this.code.textAt(at);
    });
  }

  /** Setup code inside a class may use that class's private members, so a copy of it goes beside the original. */
  private classText({ at }: Piece): string {
    const { code, site } = this;
    if (!site?.home || site.at.file !== at.file || site.at.from < at.from || site.at.to > at.to) return code.textAt(at);
    const { memberFrom, needsInstance } = site.home;
    const before = code.textAt({ ...at, to: memberFrom });
    const indent = indentAfter(before).length > 1 ? indentAfter(before) : '  ';
    const method = gsonMethod(this.dialect.language, GSON_METHOD, this.recipeOf(site), needsInstance, indent);
    return `${before}${method}\n\n${indent}${code.textAt({ ...at, from: memberFrom })}`;
  }

  private recipeOf(site: GsonSite): GsonRecipe {
    return site.recipe((at) => this.code.textAt(at));
  }

  private subject(): Subject {
    const { dialect, site } = this;
    const { entry } = this.run;
    if (entry === 'main') return { entry, statements: this.mainStatements() };
    const type = this.typeWithOuterClasses();
    if (!site) return { entry, type, gson: { statements: [], expression: dialect.instanceOf('Gson') } };
    if (!site.home) return { entry, type, gson: this.recipeOf(site) };
    const { className, needsInstance } = site.home;
    const receiver = needsInstance ? dialect.instanceOf(className) : className;
    return { entry, type, gson: { statements: [], expression: `${receiver}.${GSON_METHOD}()` } };
  }

  /** Type may name a nested class on its own; source code may not. */
  private typeWithOuterClasses(): string {
    return this.code
      .moved(this.run.type.replace(/(\.class|::class(\.java)?)$/, ''))
      .replace(/(?<![\w.])\w+/g, (name) => {
        const nested = this.program.findPasted(name)
          ? undefined
          : this.program.classes.find((cls) => cls.simpleName === name);
        return nested ? sourceName(nested) : name;
      });
  }

  private mainStatements(): string[] {
    const { dialect, program } = this;
    const owners = program.classes.filter((cls) => cls.methodsNamed('main').length > 0);
    const owner = owners.find(({ simpleName }) => simpleName === 'Main') ?? owners.at(0);
    const looseMain = this.code.piecesOf('member', dialect.language).find(({ node }) => node.is('method', 'main'));
    if (!owner && !looseMain) return this.textsOf('statement', dialect);
    const takesArguments = looseMain
      ? looseMain.node.part('parameter')
      : owner?.methodsNamed('main')[0].parameterTypes.length;
    const noArguments = dialect === JAVA ? 'new String[0]' : 'arrayOf()';
    const receiver = looseMain || !owner ? '' : `${sourceName(owner)}.`;
    return [`${receiver}main(${takesArguments ? noArguments : ''})${dialect.end}`];
  }

  private withMovedNames({ expected, ...check }: Check): Check {
    if ('text' in expected) return { ...check, expected };
    const { exceptionClass, message } = expected;
    return {
      ...check,
      expected: { exceptionClass: this.code.moved(exceptionClass), message: message && this.code.moved(message) },
    };
  }
}
