import type { CodeNode, Span } from '../../code/code-node.ts';
import { nodesIn } from '../../code/ir/walk.ts';
import { code } from '../phrases.ts';
import { type Candidate, candidate, required } from './candidate.ts';
import type { Draft } from './draft.ts';
import type { SourceEditor } from './source-editor.ts';

/** Where the code makes its `Gson`. */
export interface GsonPlace {
  readonly editor: SourceEditor;
  /** Where the classes that it uses can be added. */
  readonly home: SourceEditor;
  /** The calls in the code that may hold its builder. Undefined if there is no such code yet. */
  readonly calls: readonly CodeNode[] | undefined;
  /** A new one must be handed to a Retrofit that is built in other code. */
  readonly isForRetrofit?: boolean;
}

const hasNoArguments = (call: CodeNode): boolean => !call.part('argument');
const isBuilder = (call: CodeNode): boolean => call.is('call', 'GsonBuilder');
const isNewGson = (call: CodeNode): boolean => call.is('call', 'Gson') && hasNoArguments(call);
const isCreate = (call: CodeNode): boolean => call.is('call', 'create') && hasNoArguments(call);
const isPlainConverter = (call: CodeNode): boolean =>
  isCreate(call) && call.part('receiver')?.name === 'GsonConverterFactory';
const isPlainGson = (call: CodeNode): boolean => isNewGson(call) || isPlainConverter(call);

/** Other classes have a static `create()`. */
function finishesBuilder(call: CodeNode): boolean {
  const receiver = isCreate(call) ? call.part('receiver') : undefined;
  if (!receiver) return false;
  const { name } = receiver;
  const isVariable = (scope: CodeNode): boolean => scope.children().some((node) => node.is('variable', name));
  return receiver.is('call') || name.charAt(0) === name.charAt(0).toLowerCase() || call.ancestors().some(isVariable);
}

export function gsonPlace(draft: Draft): GsonPlace {
  const { subject, run } = draft.examination;
  const within = (editor: SourceEditor, span: Span = editor.root): GsonPlace => ({
    editor,
    home: draft.homeOf(editor),
    calls: editor.root.descendants(span).filter((node) => node.is('call')),
  });
  const firstWith = (test: (call: CodeNode) => boolean): SourceEditor | undefined =>
    draft.editorsWith('Gson').find(({ root }) => root.descendants().some(test));
  if (subject.entry === 'main') {
    const made = draft.editorsWith('Gson').flatMap((editor) =>
      editor.root
        .descendants()
        .filter((node) => isPlainGson(node) || finishesBuilder(node))
        .map((node) => within(editor, node)),
    );
    const one = draft.chooseGson(made);
    if (one) return one;
    const maker = firstWith(isBuilder) ?? firstWith(isPlainGson);
    if (maker) return within(maker);
    required(run.requestPlaces().length > 0);
    return { ...within(draft.editor()), calls: undefined, isForRetrofit: true };
  }
  if (subject.setup === '') return { ...within(draft.setupEditor()), calls: undefined };
  if (subject.setup !== undefined) return within(draft.setupEditor());
  const { gson } = run.gsonFor();
  if (gson) {
    const { at, slices } = gson;
    const statements = slices[0].before
      .flatMap((code) => nodesIn(code))
      .flatMap((node) => (node.kind === 'statement' ? node.at : []));
    const from = statements.reduce(
      (first, each) => (each.file === at.file ? Math.min(first, each.from) : first),
      at.from,
    );
    return within(draft.editor(at.file), { from, to: at.to });
  }
  return { ...within(draft.editor()), calls: undefined };
}

/** Adds calls to the `GsonBuilder`, after all that it has, so that they win. If there is none, it makes one. */
export function configureGson(draft: Draft, write: (place: GsonPlace) => string | readonly string[]): void {
  const place = gsonPlace(draft);
  const added = [write(place)].flat();
  draft.addBuilderCalls(added, (all) => addCalls(place, all));
}

export const builderFix = (call: string, title = `Add ${code(call)} to the builder`): Candidate =>
  candidate(title, (draft) => configureGson(draft, () => call));

function addCalls(place: GsonPlace, added: readonly string[]): void {
  const { editor, calls } = place;
  const built = [editor.instance('GsonBuilder'), ...added, 'create()'];
  if (!calls) return declareGson(place, built.join('\n    .'));
  const [create] = calls.filter(finishesBuilder).sort((a, b) => b.to - a.to);
  if (create) return editor.addCallsBefore(create, added);
  const plain = calls.filter(isPlainGson);
  for (const call of plain) {
    if (isNewGson(call)) editor.replace(call, built.join('.'));
    else editor.insertBefore(required(call.tokens().at(-1)), built.join('.'));
  }
  if (plain.length === 0) editor.insertAfter(required(calls.find(isBuilder)), `.${added.join('.')}`);
}

function declareGson({ editor, home, isForRetrofit }: GsonPlace, made: string): void {
  const hint = isForRetrofit ? ' // Give it to Retrofit: GsonConverterFactory.create(gson)' : '';
  const statement = (editor.isJava ? `Gson gson = ${made};` : `val gson = ${made}`) + hint;
  if (editor !== home) return editor.insertBefore(editor.root, statement);
  // A whole Java file has no room for a statement outside a class.
  const needsClass = editor.isJava && editor.root.children().some((node) => node.is('package') || node.is('import'));
  editor.append(needsClass ? `class GsonSetup {\n  static final ${statement.replaceAll('\n', '\n  ')}\n}` : statement);
}

/** The `registerTypeAdapter` calls for a class that goes by one of these names, in the order in which they run. */
export function registrationsOf(
  { calls }: GsonPlace,
  names: readonly string[],
): { call: CodeNode; adapter: CodeNode }[] {
  return required(calls)
    .filter((call) => call.is('call', 'registerTypeAdapter'))
    .sort((a, b) => a.to - b.to)
    .flatMap((call) => {
      const [type, adapter] = call.parts('argument');
      return adapter && type.is('classLiteral') && type.part('type')?.is('type', ...names) ? { call, adapter } : [];
    });
}
