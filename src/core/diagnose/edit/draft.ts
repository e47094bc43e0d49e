import type { CodeNode } from '../../code/code-node.ts';
import type { CompilationUnit } from '../../code/front-end.ts';
import type { Language } from '../../code/language.ts';
import { classesIn } from '../../code/types/classes.ts';
import { cached, lazy } from '../../common/lazy.ts';
import type { JClass } from '../../jvm/class.ts';
import type { JField } from '../../jvm/member.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import type { JType } from '../../jvm/types.ts';
import type { Examination } from '../examine.ts';
import type { Change } from '../problem.ts';
import { required } from './candidate.ts';
import { Declaration } from './declaration.ts';
import { Linker } from './imports.ts';
import { SourceEditor } from './source-editor.ts';

/** A fix that is being written. */
export class Draft {
  private readonly units: readonly CompilationUnit[];
  private readonly opened = new Map<CompilationUnit, SourceEditor>();
  /** That of a case's `setup`, which sees the first file's imports. */
  readonly setupEditor = lazy(() => {
    const { unit } = this.editor();
    return new SourceEditor(unit, unit.syntaxOf('setup', this.examination.subject.setup ?? ''));
  });
  /** What changes beside the code. */
  settings: Omit<Change, 'files' | 'setup'> = {};
  /** The top-level classes that the fix is about, by simple name. */
  readonly concerned = new Map<string, JClass>();
  /** How many Gsons of a program the fix could have been written for, if it has asked. */
  gsonCount = 0;
  private readonly claimed = new Set<string>();
  private builder: { readonly calls: string[]; write(calls: readonly string[]): void } | undefined = undefined;

  constructor(
    readonly examination: Examination,
    /** Whether to edit the calls that use Gson too, where the fix can do without. */
    readonly editsCalls: boolean,
    private readonly gsonIndex?: number,
  ) {
    const { subject, program } = examination;
    this.units = subject.files.length > 0 ? program.units : [];
  }

  /** Those of the files whose text holds this. */
  editorsWith(text: string, language?: Language): SourceEditor[] {
    return this.units
      .filter((unit) => (language ?? unit.language) === unit.language && unit.text.includes(text))
      .map((unit) => this.open(unit));
  }

  /** Likewise, and that of the `setup`. */
  editorsAnywhereWith(text: string): SourceEditor[] {
    return [...this.editorsWith(text), ...(this.examination.subject.setup?.includes(text) ? [this.setupEditor()] : [])];
  }

  /** By default the first file, in whose language the type is written. Code that is in no file is in the `setup`. */
  editor(fileName?: string): SourceEditor {
    if (fileName === undefined) return this.open(required(this.units.at(0)));
    const unit = this.units.find(({ name }) => name === fileName);
    return unit ? this.open(unit) : this.setupEditor();
  }

  /** The node at a place in the code, such as a statement that threw, and its editor. */
  codeAt(at: CodeRange): { editor: SourceEditor; node: CodeNode } {
    const editor = this.editor(at.file);
    return { editor, node: editor.root.nodeAt(at) };
  }

  declarationOf({ at }: JClass | JField): Declaration {
    const { editor, node } = this.codeAt(required(at));
    return new Declaration(editor, node);
  }

  /** Where the classes go that code in `editor` needs. */
  homeOf(editor: SourceEditor): SourceEditor {
    return this.opened.get(editor.unit) === editor ? editor : this.editor();
  }

  /** In new code, the names of this type's classes mean those, even where Gson or the JDK has one of that name. */
  concerns(type: JType): void {
    for (let cls of classesIn(type)) {
      while (cls.enclosing) cls = cls.enclosing;
      if (!cls.isPrimitive) this.concerned.set(cls.simpleName, cls);
    }
  }

  /** A class name that the code does not use yet. */
  freshName(wanted: string): string {
    const isTaken = (name: string): boolean =>
      this.claimed.has(name) || this.examination.program.classesNamed(name).length > 0;
    let name = wanted;
    for (let number = 2; isTaken(name); number++) name = `${wanted}${number}`;
    this.claimed.add(name);
    return name;
  }

  /** The one of a program's Gsons that this draft is for. Undefined if that is left to the fix. */
  chooseGson<Place>(places: readonly Place[]): Place | undefined {
    this.gsonCount = places.length;
    return this.gsonIndex === undefined ? undefined : places[this.gsonIndex];
  }

  /** They are written last, in one edit with any others. */
  addBuilderCalls(calls: readonly string[], write: (all: readonly string[]) => void): void {
    (this.builder ??= { calls: [], write }).calls.push(...calls);
  }

  /** Call it once, when all is written. */
  toChange(): Change {
    this.builder?.write(this.builder.calls);
    const oldSetup = this.examination.subject.setup;
    new Linker(this).link([...(oldSetup === undefined ? [] : [this.setupEditor()]), ...this.opened.values()]);
    const files = this.units
      .flatMap((unit) => this.opened.get(unit) ?? [])
      .flatMap(({ root, edits }) => {
        const text = edits.result();
        return text === root.text ? [] : [{ name: root.source.name, text }];
      });
    const setup = oldSetup === undefined ? undefined : this.setupEditor().edits.result();
    const change = { ...(files.length > 0 && { files }), ...(setup !== oldSetup && { setup }), ...this.settings };
    required(Object.keys(change).length > 0);
    return change;
  }

  private open(unit: CompilationUnit): SourceEditor {
    return cached(this.opened, unit, () => new SourceEditor(unit));
  }
}
