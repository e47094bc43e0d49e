import type { CodeNode } from '../../../code/code-node.ts';
import type { WriteCall } from '../../../gson/observe/output-recorder.ts';
import type { Recipe } from '../../../infer/adapter-source.ts';
import type { JClass } from '../../../jvm/class.ts';
import { classNamed } from '../../../jvm/class-table.ts';
import { classExpression, factoryFix, rawTypeOf, type Reach, reachOf } from '../../edit/adapters.ts';
import { type Candidate, required } from '../../edit/candidate.ts';
import type { Draft } from '../../edit/draft.ts';
import { type SourceEditor, writtenName } from '../../edit/source-editor.ts';
import { code } from '../../phrases.ts';

/** A factory that changes only how a value is written. */
export function writingRecipe(name: string, comment: string, java: string[], kotlin: string[]): Recipe {
  return {
    name,
    comment,
    java: { read: ['return plain.read(reader);'], write: java },
    kotlin: { read: ['return plain.read(reader)'], write: kotlin },
  };
}

/** Classes that Gson can neither write nor read, and the methods that give their text. */
const WRITTEN_AS_TEXT: Readonly<Record<string, string | undefined>> = {
  'java.lang.Throwable': 'toString()',
  'java.lang.Class': 'getName()',
  'java.nio.file.Path': 'toString()',
};

/** For such a class, or a subclass. Reading fails as it did before. */
export function asTextFixes(cls: JClass): Candidate[] {
  return [...cls.ancestors].flatMap(({ name, simpleName }) => {
    const method = WRITTEN_AS_TEXT[name];
    if (!method) return [];
    const base = classNamed(name);
    const failure = `JsonIOException("A ${simpleName} is written, but not read")`;
    const [java, kotlin] = simpleName === 'Class' ? ['((Class<?>) value)', '(value as Class<*>?)'] : ['value', 'value'];
    const recipe = {
      name: `${simpleName}AsText`,
      comment: `Writes a ${simpleName} as its text.`,
      java: { read: [`throw new ${failure};`], write: [`writer.value(value == null ? null : ${java}.${method});`] },
      kotlin: { read: [`throw ${failure}`], write: [`writer.value(${kotlin}?.${method})`] },
    };
    const reach: Reach = {
      ...reachOf(base),
      passesIf: (language) => `!${classExpression(base, language)}.isAssignableFrom(${rawTypeOf(language)})`,
    };
    return factoryFix(`Write each ${code(simpleName)} as its ${code(method)}`, recipe, reach);
  });
}

interface WriteMethod {
  readonly editor: SourceEditor;
  readonly statements: readonly CodeNode[];
  /** Its parameters. */
  readonly writer: string;
  readonly value: string;
}

export function writeMethodOf(draft: Draft, { adapter }: WriteCall): WriteMethod {
  const { editor, node } = draft.codeAt(required(adapter.code));
  const writeIn = (owner: CodeNode): CodeNode | undefined =>
    owner.parts('member').find((member) => member.is('method', 'write'));
  const method = required([node, ...node.ancestors()].map(writeIn).find(Boolean));
  const [writer, value] = method.parts('parameter').map(writtenName);
  const statements = method.part('body')?.parts('statement') ?? [];
  required(statements.length > 0);
  return { editor, statements, writer, value };
}
