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
import { checkFile } from './check-file.ts';
import { kotlinNodes } from './code-nodes.ts';
import type { Context, Entry } from './lower/context.ts';
import { routinesOf } from './routines.ts';
import { compileScript, inSourceOrder } from './script.ts';
import { FileScope } from './symbols/file-scope.ts';
import { symbolOf } from './symbols/java-class.ts';
import { type SourceClass, withNested } from './symbols/source-class.ts';
import { standardLibrary } from './symbols/standard-library.ts';
import { parseFile } from './syntax/parse-file.ts';
import type { SourceFile } from './syntax/tree.ts';
import { referenceType } from './types/jvm-types.ts';
import { resolveType } from './types/resolve-type.ts';

/** One Kotlin file. */
export class KotlinUnit implements CompilationUnit {
  readonly language = 'kotlin';
  readonly classes: readonly JClass[];
  readonly runtimeClasses = standardLibrary().jvmClasses;
  readonly syntaxMarks: readonly CodeMark[];
  readonly syntax = lazy(() => kotlinNodes(this.file.source, this.text));
  readonly name: string;
  private readonly file: FileScope;
  private readonly symbols: readonly SourceClass[];
  private readonly script = lazy(() => compileScript(this.file.source.statements, undefined, this.file.context));

  constructor(
    source: SourceFile,
    readonly text: string,
    classPath: ClassPath,
  ) {
    this.name = source.name;
    this.file = new FileScope(
      source.errors.length > 0 && classPath.isProject ? { ...source, declarations: [], statements: [] } : source,
      classPath,
    );
    this.symbols = this.file.classes.flatMap(withNested);
    const hasFacade = this.file.declarations.all.length > 0;
    this.classes = [...this.symbols.map(({ jvm }) => jvm), ...(hasFacade ? [this.file.facade] : [])];
    this.syntaxMarks = source.errors.flatMap(({ kind, message, at }) => (at ? { kind, message, at } : []));
  }

  syntaxOf(name: string, text: string): CodeNode {
    return kotlinNodes(parseFile(name, text, true), text);
  }

  parts(): SourcePart[] {
    const { headers, imports, declarations, statements } = this.file.source;
    const parts: SourcePart[] = [
      ...headers.map((at) => ({ kind: 'package', at }) as const),
      ...imports.map(({ at }) => ({ kind: 'import', at }) as const),
      ...declarations.map(
        ({ kind, at }) => ({ kind: kind === 'class' || kind === 'typealias' ? 'class' : 'member', at }) as const,
      ),
      ...statements.map(({ at }) => ({ kind: 'statement', at }) as const),
    ];
    return parts.sort((a, b) => a.at.from - b.at.from);
  }

  check(): CodeMark[] {
    const { statements, declarations, imports } = this.file.source;
    const loose = [
      ...statements,
      ...(imports.length > 0 ? [] : declarations.filter(({ kind }) => kind === 'property')),
    ];
    return checkFile(this.file).filter((mark) => !isImaginedVariable(mark, loose));
  }

  routines(isWanted: (text: string) => boolean): Routine[] {
    const { file, name, text } = this;
    const { statements, packageName } = file.source;
    const at = { file: name, from: 0, to: text.length, line: 1 };
    const script: Routine[] =
      statements.length > 0
        ? [{ kind: 'statements', owner: file.facade, name: '', at, text, invoke: this.script() }]
        : [];
    return [...script, ...routinesOf(file, this.symbols, text, isWanted)].map((routine) =>
      routine.owner === file.facade && !packageName ? { ...routine, isLoose: true } : routine,
    );
  }

  resolveType(text: string): JType {
    const { declarations, errors } = parseFile(
      'Type',
      `typealias Wanted = ${text.trim().replace(/::class(\.java)?$/, '')}`,
    );
    const [alias, ...rest] = declarations;
    if (errors.length + rest.length > 0 || alias.kind !== 'typealias')
      throw new Refusal('syntax', `"${text}" is not a Kotlin type`);
    const type = resolveType(alias.type, this.withClassesNamedIn(text, this.contextForTypes()));
    return requirePresent(referenceType(type, 'always'));
  }

  runSetup(statements: string): JObject | null {
    const setup = parseFile('setup', `${statements}\ngson`, true);
    if (setup.errors.length > 0) throw setup.errors[0];
    const nodes = inSourceOrder([...setup.declarations, ...setup.statements]);
    return compileScript(
      nodes.slice(0, -1),
      { kind: 'name', name: 'gson', at: nodes[nodes.length - 1].at },
      this.withClassesNamedIn(statements, this.file.context),
    )() as JObject | null;
  }

  findMain(): (() => void) | undefined {
    const { declarations, source, context, facade } = this.file;
    const inObjects = this.symbols.flatMap((symbol) => (symbol.instance ? symbol.declarations.functions : []));
    const main = [...declarations.functions, ...inObjects].find(
      ({ name, node }) => name === 'main' && !node.receiver && node.parameters.length <= 1,
    );
    if (!main && source.statements.length === 0) return undefined;
    return () => {
      if (!main?.home.owner) facade.initialize();
      if (!main) return void compileScript(source.statements, undefined, context)();
      const receiver = main.home.owner ? [main.home.owner.instanceField.get(null)] : [];
      (main.method.invoke as Invoke)(...receiver, ...main.parameters.map(() => newArray(stringClass(), 0)));
    };
  }

  /** What is typed in has no imports to mind. */
  private withClassesNamedIn(text: string, context: Context): Context {
    const { classPath, source } = this.file;
    const entries = [...new Set(text.match(/[\p{L}\p{N}_]+/gu))].flatMap((name): Entry[] => {
      const cls = classPath.findPasted(name);
      const isVisible =
        source.imports.some((each) => each.name === name) || this.file.findQualified([source.packageName, name]);
      return cls && !isVisible && !standardLibrary().classNamed(name)
        ? [{ kind: 'classifier', name, classifier: symbolOf(cls) }]
        : [];
    });
    return context.with(...entries);
  }

  /** A type that is typed in may name a nested class without its outer one. */
  private contextForTypes(): Context {
    const isFree = ({ simpleName }: SourceClass): boolean =>
      this.symbols.filter((each) => each.simpleName === simpleName).length === 1 &&
      !this.file.findClassifier(simpleName);
    const nested = this.symbols.filter((symbol) => symbol.outer && isFree(symbol));
    return this.file.context.with(
      ...nested.map((classifier): Entry => ({ kind: 'classifier', name: classifier.simpleName, classifier })),
    );
  }
}
