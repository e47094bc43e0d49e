import { sourceName } from '../../../code/types/classes.ts';
import { cached } from '../../../common/lazy.ts';
import { stringLiteral } from '../../../extract/skip-loop/dialect.ts';
import { kotlinLiteral } from '../../../extract/skip-loop/kotlin.ts';
import type { Gson } from '../../../gson/gson.ts';
import type { Recipe } from '../../../infer/adapter-source.ts';
import type { JClass } from '../../../jvm/class.ts';
import { isOnPlatform } from '../../../jvm/later-api.ts';
import { Modifier } from '../../../jvm/modifiers.ts';
import { factoryFix } from '../../edit/adapters.ts';
import { type Candidate, required } from '../../edit/candidate.ts';
import { changeType } from '../../edit/types.ts';
import type { Examination } from '../../examine.ts';
import { bindableFieldsOf, instanceFieldOf, namesUnder } from '../../fields.ts';
import type { Target } from '../../finding.ts';
import { essenceOf, shareOfOwnFields } from '../../names.ts';
import { code } from '../../phrases.ts';
import type { SampledJson } from '../../sampled-json.ts';
import { valuesAt } from './evidence.ts';

const MOST_LABELS_TRIED = 100;
const LABEL_NAME = /type|kind|class|tag|category|event|op/i;

/**
 * Reads the subclass that `classes` has for the value of the member `label`; without one, for the first of its keys
 * that is a member's name. A Kotlin `object` is read as its one instance.
 */
function choosing(base: JClass, label: string | undefined, classes: ReadonlyMap<string, JClass>): Recipe {
  const entries = (literal: (text: string) => string, line: (label: string, name: string) => string): string[] =>
    [...classes].map(([text, cls]) => line(literal(text), sourceName(cls)));
  const singletons = [...new Set(classes.values())].filter(instanceFieldOf).map(sourceName);
  const [javaLabel, kotlinLabel] = [stringLiteral(label ?? ''), kotlinLiteral(label ?? '')];
  const hasLabel = label !== undefined;
  const refusal = `No ${base.simpleName} has the ${hasLabel ? 'label' : 'members'} `;
  return {
    name: `${base.simpleName}By${hasLabel ? 'Label' : 'Members'}`,
    comment: hasLabel
      ? `Reads the subclass of ${base.simpleName} that a member names, and writes that member.`
      : `Reads the subclass of ${base.simpleName} that alone has one of the members.`,
    java: {
      members: [
        'Map<String, Class<?>> classes = new LinkedHashMap<>();',
        ...entries(stringLiteral, (text, name) => `classes.put(${text}, ${name}.class);`),
      ],
      read: [
        'JsonElement json = trees.read(reader);',
        'if (json.isJsonNull()) return null;',
        ...(hasLabel
          ? [
              `JsonElement label = json.getAsJsonObject().get(${javaLabel});`,
              'Class<?> subclass = label == null ? null : classes.get(label.getAsString());',
            ]
          : [
              'Class<?> subclass = null;',
              'for (String name : classes.keySet()) {',
              '  if (subclass == null && json.getAsJsonObject().has(name)) subclass = classes.get(name);',
              '}',
            ]),
        `if (subclass == null) throw new JsonParseException("${refusal}" + ${hasLabel ? 'label' : hasKeySet() ? 'json.getAsJsonObject().keySet()' : 'json'});`,
        ...singletons.map((name) => `if (subclass == ${name}.class) return (T) ${name}.INSTANCE;`),
        'return (T) gson.fromJson(json, subclass);',
      ],
      write: [
        'JsonElement json = gson.toJsonTree(value);',
        ...(hasLabel
          ? [
              'for (Map.Entry<String, Class<?>> entry : classes.entrySet()) {',
              `  if (entry.getValue().isInstance(value) && !json.getAsJsonObject().has(${javaLabel})) {`,
              `    json.getAsJsonObject().addProperty(${javaLabel}, entry.getKey());`,
              '  }',
              '}',
            ]
          : []),
        'trees.write(writer, json);',
      ],
    },
    kotlin: {
      members: [
        'val classes = mapOf<String, Class<*>>(',
        ...entries(kotlinLiteral, (text, name) => `    ${text} to ${name}::class.java,`),
        ')',
      ],
      read: [
        'val json = trees.read(reader)',
        'if (json.isJsonNull) return null',
        hasLabel
          ? `val label = json.asJsonObject.get(${kotlinLabel})?.asString`
          : 'val label = classes.keys.find { json.asJsonObject.has(it) }',
        `val subclass = classes[label ?: ""] ?: throw JsonParseException("${refusal}${hasLabel ? '$label' : hasKeySet() ? '${json.asJsonObject.keySet()}' : '$json'}")`,
        ...singletons.map((name) => `if (subclass == ${name}::class.java) return ${name} as T`),
        'return gson.fromJson(json, subclass) as T',
      ],
      write: [
        'val json = gson.toJsonTree(value)',
        ...(hasLabel
          ? [
              'val label = classes.entries.find { it.value.isInstance(value) }?.key',
              `if (label != null && !json.asJsonObject.has(${kotlinLabel})) json.asJsonObject.addProperty(${kotlinLabel}, label)`,
            ]
          : []),
        'trees.write(writer, json)',
      ],
    },
  };
}

/** For an abstract type, or one whose subclasses have the members that were skipped. */
export function subtypeFixes(
  target: Target,
  patternText: string,
  { subject, program, gson }: Examination,
): Candidate[] {
  const base = required(target.type).erasure;
  const subclasses = program.subclassesOf(base).filter((cls) => !(cls.modifiers & Modifier.abstract));
  const objects = valuesAt(patternText, subject).filter(({ token }) => token === 'BEGIN_OBJECT');
  const labels = [...(objects[0]?.members.keys() ?? [])]
    .slice(0, MOST_LABELS_TRIED)
    .filter((name) => objects.every(({ members }) => members.get(name)?.text !== undefined))
    .flatMap((name) => {
      const classes = classesByLabel(name, objects, subclasses, base);
      const isNamed = classes && [...classes].every(([text, cls]) => namesClass(text, cls));
      return classes && (isNamed || LABEL_NAME.test(name)) ? [{ name, classes, isNamed }] : [];
    })
    .sort((a, b) => Number(b.isNamed) - Number(a.isNamed));
  const choose = (how: string, label: string | undefined, classes: ReadonlyMap<string, JClass>): Candidate =>
    factoryFix(`Choose the subclass by ${how}`, choosing(base, label, classes), base);
  const byLabel = labels.slice(0, 1).map(({ name, classes }) => choose(`the member ${code(name)}`, name, classes));
  const marks = marksOf(subclasses, gson);
  const fits = ({ members }: SampledJson): JClass[] =>
    [...marks].flatMap(([name, cls]) => (members.has(name) ? cls : []));
  // Retyping makes every value that subclass, so each must show that it is.
  const [only, ...others] = subclasses.length === 1 ? subclasses : new Set(objects.flatMap(fits));
  const isAlways =
    only && others.length === 0 && (subclasses.length === 1 || objects.every((each) => fits(each).length > 0));
  if (isAlways) return [...byLabel, changeType(target, sourceName(only))];
  const isClear = objects.length > 0 && objects.every((each) => new Set(fits(each)).size === 1);
  return byLabel.length === 0 && isClear ? [choose('the members that only it has', undefined, marks)] : byLabel;
}

/** The JSON names that just one of the classes has. */
function marksOf(classes: readonly JClass[], gson: Gson | undefined): Map<string, JClass> {
  const named = classes.flatMap((cls) =>
    bindableFieldsOf(cls).map((field) => ({ name: namesUnder(gson, field)[0], cls })),
  );
  const own = named.filter((one) => named.every(({ name, cls }) => name !== one.name || cls === one.cls));
  return new Map(own.map(({ name, cls }) => [name, cls]));
}

function namesClass(label: string, cls: JClass): boolean {
  const [a, b] = [essenceOf(label), essenceOf(cls.simpleName)];
  return a === b || (a.length > 1 && (a.includes(b) || b.includes(a)));
}

/** Undefined unless each value of the member points to one subclass: by its name, or by the members that come with it. */
function classesByLabel(
  name: string,
  objects: readonly SampledJson[],
  subclasses: readonly JClass[],
  base: JClass,
): Map<string, JClass> | undefined {
  const memberNames = new Map<string, Set<string>>();
  for (const { members } of objects) {
    const label = members.get(name)?.text as string;
    const names = cached(memberNames, label, () => new Set<string>());
    for (const each of members.keys()) names.add(each);
  }
  const classes = new Map<string, JClass>();
  for (const [label, names] of memberNames) {
    const score = (cls: JClass): number =>
      2 * Number(essenceOf(label) === essenceOf(cls.simpleName)) +
      Number(namesClass(label, cls)) +
      shareOfOwnFields(cls, base, names);
    const [best, second] = subclasses.toSorted((a, b) => score(b) - score(a));
    if (!best || score(best) === 0 || (second && score(second) === score(best))) return undefined;
    classes.set(label, best);
  }
  return classes;
}

const hasKeySet = (): boolean => isOnPlatform('com.google.gson.JsonObject#keySet');
