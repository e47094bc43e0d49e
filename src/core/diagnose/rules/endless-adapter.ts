import type { CodeNode } from '../../code/code-node.ts';
import { sourceName } from '../../code/types/classes.ts';
import type { Recipe } from '../../infer/adapter-source.ts';
import type { JClass } from '../../jvm/class.ts';
import { causesOf, statementThatThrew } from '../../run/exceptions.ts';
import { declareFactory, reachOf } from '../edit/adapters.ts';
import { type Candidate, candidate, required } from '../edit/candidate.ts';
import type { Draft } from '../edit/draft.ts';
import { configureGson, gsonPlace, type GsonPlace, registrationsOf } from '../edit/gson.ts';
import { nameOf, type SourceEditor, writtenName } from '../edit/source-editor.ts';
import type { Finding } from '../finding.ts';
import type { Visit } from '../observe/visit.ts';
import { code, typeName } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { namesOf } from '../spelling.ts';

/** An adapter of the user's asks Gson for its own type, and so is called again for the same value. */
export const endlessAdapter: Rule = {
  id: 'endless-adapter',
  harm: 'sure',
  detect: (report) => ({
    failed(exception, visit) {
      if (!causesOf(exception).some(({ javaClass }) => javaClass === 'java.lang.StackOverflowError')) return false;
      // The stack may run out anywhere, even in Gson's own code.
      let repeat: Visit | undefined = visit;
      while (repeat && !(repeat.runsUserCode && repeat.repeatsOuter)) repeat = repeat.outer;
      return repeat !== undefined && report.failure(exception, repeat, undefined, statementThatThrew(exception));
    },
  }),
  message: (finding) => `The adapter for ${typeName(finding)} calls itself for the same value, without end`,
  // If the deserializer hands on a copy of its JSON, that is not known from the JSON of a child of the same class.
  fixes: (finding) => [baseOnlyFix(), delegateFix(finding, true), delegateFix(finding, false)],
};

/** For one that picks a subclass, and is registered for that too. */
function baseOnlyFix(): Candidate {
  return candidate('Register the adapter for the base class alone', (draft) => {
    const { editor, calls = [] } = gsonPlace(draft);
    for (const call of calls)
      if (call.is('call', 'registerTypeHierarchyAdapter')) editor.renameCall(call, 'registerTypeAdapter');
  });
}

/** Runs the deserializer with a context that leaves its own type to the adapter that Gson would use without it. */
function delegating(cls: JClass, isForSameJson: boolean): Recipe {
  const name = sourceName(cls);
  return {
    name: `${cls.simpleName}Delegation`,
    comment: `Lets a deserializer ask its context for the plain ${name}, read with all the settings of this Gson.`,
    takes: { name: 'deserializer', type: `JsonDeserializer<${name}>` },
    java: {
      read: [
        'JsonElement json = trees.read(reader);',
        'if (json.isJsonNull()) return null;',
        'return (T) deserializer.deserialize(json, type.getType(), new JsonDeserializationContext() {',
        '  @Override',
        '  public <R> R deserialize(JsonElement part, java.lang.reflect.Type wanted) {',
        `    if (${isForSameJson ? 'part == json && ' : ''}wanted.equals(type.getType())) return (R) plain.fromJsonTree(part);`,
        '    return gson.fromJson(part, wanted);',
        '  }',
        '});',
      ],
    },
    kotlin: {
      read: [
        'val json = trees.read(reader)',
        'if (json.isJsonNull) return null',
        'val context = object : JsonDeserializationContext {',
        '    override fun <R> deserialize(part: JsonElement?, wanted: java.lang.reflect.Type): R {',
        `        if (${isForSameJson ? 'part === json && ' : ''}wanted == type.type) return plain.fromJsonTree(part) as R`,
        '        return gson.fromJson<R>(part, wanted)',
        '    }',
        '}',
        'return deserializer.deserialize(json, type.type, context) as T',
      ],
    },
  };
}

function delegateFix({ target }: Finding, isForSameJson: boolean): Candidate {
  return candidate(`Leave the value to ${code('getDelegateAdapter')}, which keeps this Gson's settings`, (draft) => {
    const cls = required(target.type).erasure;
    const { editor, node } = draft.codeAt(required(target.code));
    // As a factory, it would no longer write.
    required(
      !node
        .closest('class')
        ?.parts('member')
        .some((member) => member.is('method', 'serialize')),
    );
    askContext(editor, node);
    draft.concerns(cls);
    const factoryIn = (home: SourceEditor): string =>
      declareFactory(draft, home, delegating(cls, isForSameJson), reachOf(cls));
    const made = ({ editor: own, home }: GsonPlace, adapter: string): string =>
      `registerTypeAdapterFactory(${own.isJava ? 'new ' : ''}${factoryIn(home)}(${adapter}))`;
    const annotated = takeAnnotation(draft, cls);
    if (annotated) return configureGson(draft, (place) => made(place, place.editor.instance(annotated)));
    const place = gsonPlace(draft);
    const { call, adapter } = required(registrationsOf(place, namesOf(cls)).at(-1));
    // The adapter's own text stays where it is, since it may be a lambda that has been edited.
    const [before, after] = made(place, '\0').split('\0');
    place.editor.replace({ from: nameOf(call).from, to: adapter.from }, before);
    place.editor.replace({ from: adapter.to, to: call.to }, after);
  });
}

/** A deserializer that calls its own `Gson` must call its context instead. */
function askContext(editor: SourceEditor, statement: CodeNode): void {
  const context = statement.closest('method')?.parts('parameter').at(2);
  for (const call of statement.calls('fromJson')) {
    const callee = `${writtenName(required(context))}.deserialize`;
    const type = call.parts('argument').at(-1)?.part('type')?.text;
    editor.replaceCallee(call, editor.isJava || !type || call.token('<') ? callee : `${callee}<${type}>`);
  }
}

/** Removes a class's `@JsonAdapter`, and returns the class that it named. */
function takeAnnotation(draft: Draft, cls: JClass): string | undefined {
  const declaration = cls.at && draft.declarationOf(cls);
  const annotation = declaration?.annotations.find((each) => each.is('annotation', 'JsonAdapter'));
  if (!annotation) return undefined;
  declaration?.removePart(annotation);
  return required(
    annotation
      .descendants()
      .find((node) => node.is('classLiteral'))
      ?.part('type'),
  ).text;
}
