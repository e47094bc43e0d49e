import { lazy } from '../../common/lazy.ts';
import { newArray } from '../../jvm/array.ts';
import type { JClass } from '../../jvm/class.ts';
import type { Invoke } from '../../jvm/member.ts';
import type { JObject } from '../../jvm/object.ts';
import { Refusal } from '../../jvm/refusal.ts';
import { type JType, stringClass } from '../../jvm/types.ts';
import type { CodeNode } from '../code-node.ts';
import type { ClassPath, CodeMark, CompilationUnit, Routine, SourcePart } from '../front-end.ts';
import { isImaginedVariable, requirePresent } from '../loose-names.ts';
import { HTTP_METHODS, isRetrofitsOwn } from '../retrofit-names.ts';
import { noting } from '../types/mistakes.ts';
import { Findings } from './check/body.ts';
import { requireValidClass } from './check/classes.ts';
import { javaNodes } from './code-nodes.ts';
import { defineInitializer } from './declare/initializers.ts';
import { isClassDeclaration, SourceClass, sourceOf } from './declare/source-class.ts';
import { Imports } from './imports.ts';
import type { ParsedJava, ParseJava } from './parse.ts';
import { routinesOf } from './routines.ts';
import { type FileContext, Scope } from './scope.ts';
import { compileSnippet, declareSnippet, isLooseStatement } from './snippet.ts';
import type { Syntax } from './syntax.ts';
import { resolveType } from './type-names.ts';

/** One Java file. It may hold several, pasted one after another: each `package` line starts a section. */
export class JavaUnit implements CompilationUnit {
  readonly language = 'java';
  readonly name: string;
  readonly text: string;
  readonly classes: readonly JClass[];
  readonly syntaxMarks: readonly CodeMark[];
  readonly syntax: () => CodeNode;
  private readonly root: Syntax;
  private readonly whole: ParsedJava['whole'];
  private readonly file: FileContext;
  private readonly sources: readonly SourceClass[];
  /** The class that holds the loose methods and fields, and in which loose statements run. */
  private readonly snippet: SourceClass;
  private readonly statements: readonly Syntax[];
  private readonly loadRoutines = lazy(() => this.listRoutines());

  constructor(parsed: ParsedJava, parse: ParseJava, classPath: ClassPath) {
    const { root, marks } = parsed;
    this.syntax = lazy(() => javaNodes(parsed));
    this.name = root.at.file;
    this.text = parsed.file.text;
    this.root = root;
    this.whole = parsed.whole;
    this.syntaxMarks = marks;
    const hasImports = root.child('import_declaration') !== undefined;
    this.file = { classPath, parse, hasImports, marks: [], bodies: [], localClasses: [], findings: new Findings() };
    const sections = splitSections(marks.length > 0 ? [] : root.children).map((nodes) => ({
      nodes,
      scope: new Scope(this.file, new Imports(nodes, classPath)),
    }));
    this.sources = sections.flatMap(({ nodes, scope }) =>
      nodes.filter(isClassDeclaration).flatMap((node) => {
        const name = scope.imports.qualify(node.field('name').text);
        return new SourceClass(node, scope, { name, nesting: 'top' }).withMemberClasses();
      }),
    );
    this.classes = this.sources.map(({ cls }) => cls);
    const nodes = sections.flatMap((section) => section.nodes);
    this.statements = nodes.filter(isLooseStatement);
    const home = sections.findLast((section) => section.nodes.some(isLooseStatement)) ?? sections[0];
    this.snippet = declareSnippet(root, nodes, home.scope);
  }

  syntaxOf(name: string, text: string): CodeNode {
    return javaNodes(this.file.parse({ name, text }));
  }

  parts(): SourcePart[] {
    return this.root.children.map((node) => ({ kind: kindOfPart(node), at: node.at }));
  }

  check(): CodeMark[] {
    const faults = this.whole?.().marks ?? [];
    if (faults.length > 0) return [...faults];
    const { marks, bodies, localClasses } = this.file;
    const note = ({ kind, message, at }: Refusal): void => {
      if (at?.file === this.name) marks.push({ kind, message, at });
    };
    const attempt = (check: () => unknown): void => noting(note, check);
    for (const source of [...this.sources, this.snippet]) {
      attempt(() => [source.cls, ...source.cls.fields].map(({ annotations }) => annotations));
      attempt(() => defineInitializer(source, true));
      attempt(() => requireValidClass(source));
    }
    attempt(() => compileSnippet(this.snippet, this.statements));
    // Lowering a body may declare local classes, which have bodies in turn.
    while (bodies.length > 0 || localClasses.length > 0) {
      for (const cls of localClasses.splice(0))
        attempt(() => [cls.methods, requireValidClass(sourceOf(cls) as SourceClass)]);
      for (const lower of bodies.splice(0)) attempt(lower);
    }
    const harmless = new Set(retrofitTypesIn(this.root).map(({ at }) => at.from));
    return withoutRepeats(marks).filter(
      (mark) => !harmless.has(mark.at.from) && !isImaginedVariable(mark, this.statements),
    );
  }

  routines(isWanted: (text: string) => boolean): Routine[] {
    return this.loadRoutines().filter(({ text }) => isWanted(text));
  }

  resolveType(text: string): JType {
    const source = text.trim().replace(/\.class$/, '');
    const { root, marks } = this.file.parse({ name: 'Type', text: `${source} value;` });
    const node = root.children[0]?.optional('type');
    if (marks.length > 0 || node?.text !== source) throw new Refusal('syntax', `"${text}" is not a Java type`);
    return requirePresent(resolveType(node, this.scopeForTypes()));
  }

  runSetup(statements: string): JObject | null {
    const { root, marks } = this.file.parse({ name: 'setup', text: `${statements}\nreturn gson;` });
    if (marks.length > 0) throw new Refusal('syntax', marks[0].message, marks[0].at);
    return compileSnippet(this.snippet, root.children)() as JObject | null;
  }

  findMain(): (() => void) | undefined {
    const mains = [...this.sources, this.snippet]
      .filter(({ members }) =>
        members.some((member) => member.type === 'method_declaration' && member.field('name').text === 'main'),
      )
      .flatMap(({ cls }) => cls.methodsNamed('main'))
      .filter((method) => method.isStatic && /^main\((String\[\])?\)$/.test(method.signature));
    const main = mains.find(({ owner }) => owner.simpleName === 'Main') ?? mains.at(0);
    if (!main) return this.statements.length > 0 ? compileSnippet(this.snippet, this.statements) : undefined;
    return () => {
      main.owner.initialize();
      (main.invoke as Invoke)(...main.parameterTypes.map(() => newArray(stringClass(), 0)));
    };
  }

  private listRoutines(): Routine[] {
    const { snippet, statements, root } = this;
    const invoke = statements.length > 0 ? compileSnippet(snippet, statements) : undefined;
    const script = { kind: 'statements', owner: snippet.cls, name: '', at: root.at, text: root.text, invoke } as const;
    const loose = [script, ...routinesOf(snippet)].map((routine) => ({ ...routine, isLoose: true }));
    return [...loose, ...this.sources.flatMap(routinesOf)];
  }

  /** A type that is typed in may name a nested class without its outer one. */
  private scopeForTypes(): Scope {
    const isUnique = (cls: JClass): boolean =>
      this.classes.filter(({ simpleName }) => simpleName === cls.simpleName).length === 1;
    const nested = this.classes.filter((cls) => cls.nesting === 'member' && isUnique(cls));
    const { scope } = this.snippet;
    return scope.with(
      ...nested
        .filter((cls) => !scope.imports.findClass(cls.simpleName, this.root.at))
        .map((cls) => ({ kind: 'localClass', cls }) as const),
    );
  }
}

function kindOfPart(node: Syntax): SourcePart['kind'] {
  if (node.type === 'package_declaration') return 'package';
  if (node.type === 'import_declaration') return 'import';
  if (isClassDeclaration(node)) return 'class';
  return isLooseStatement(node) ? 'statement' : 'member';
}

function splitSections(nodes: readonly Syntax[]): Syntax[][] {
  const sections: Syntax[][] = [[]];
  for (const node of nodes) {
    if (node.type === 'package_declaration' && sections[sections.length - 1].length > 0) sections.push([]);
    sections[sections.length - 1].push(node);
  }
  return sections;
}

/** One mark for each place, in source order; one that names a missing class wins. */
function withoutRepeats(marks: readonly CodeMark[]): CodeMark[] {
  const byPlace = new Map<number, CodeMark>();
  for (const mark of marks) if (!byPlace.get(mark.at.from)?.missingClass) byPlace.set(mark.at.from, mark);
  return [...byPlace.values()].sort((a, b) => a.at.from - b.at.from);
}

function isRetrofitMethod({ type, annotations }: Syntax): boolean {
  const isHttp = (each: Syntax): boolean => HTTP_METHODS.includes(each.field('name').text.replace(/^.*\./, ''));
  return type === 'method_declaration' && annotations.some(isHttp);
}

/** The names of Retrofit's own types in its interfaces. Nobody needs to paste these, imported or not. */
function retrofitTypesIn(root: Syntax): Syntax[] {
  return root
    .descendants()
    .filter(isRetrofitMethod)
    .flatMap((method) => method.descendants())
    .filter(({ type, text }) => type === 'type_identifier' && isRetrofitsOwn(text));
}
