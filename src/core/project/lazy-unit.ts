import type { CodeNode } from '../code/code-node.ts';
import type { CodeMark, CompilationUnit, Routine, SourceFile, SourcePart } from '../code/front-end.ts';
import type { Language } from '../code/language.ts';
import type { JClass } from '../jvm/class.ts';
import type { JObject } from '../jvm/object.ts';
import type { JType } from '../jvm/types.ts';

/** A file that is parsed and declared only when more than its name and text is asked of it. */
export class LazyUnit implements CompilationUnit {
  readonly name: string;
  readonly text: string;

  constructor(
    { name, text }: SourceFile,
    readonly language: Language,
    private readonly declared: () => CompilationUnit,
  ) {
    this.name = name;
    this.text = text;
  }

  get classes(): readonly JClass[] {
    return this.declared().classes;
  }

  get syntaxMarks(): readonly CodeMark[] {
    return this.declared().syntaxMarks;
  }

  syntax(): CodeNode {
    return this.declared().syntax();
  }

  syntaxOf(name: string, text: string): CodeNode {
    return this.declared().syntaxOf(name, text);
  }

  parts(): SourcePart[] {
    return this.declared().parts();
  }

  check(): CodeMark[] {
    return this.declared().check();
  }

  routines(isWanted: (text: string) => boolean): Routine[] {
    return this.declared().routines(isWanted);
  }

  resolveType(text: string): JType {
    return this.declared().resolveType(text);
  }

  runSetup(statements: string): JObject | null {
    return this.declared().runSetup(statements);
  }

  findMain(): (() => void) | undefined {
    return /\bmain\s*\(/.test(this.text) ? this.declared().findMain() : undefined;
  }
}
