import { stringLiteral } from '../../extract/skip-loop/dialect.ts';
import { kotlinLiteral } from '../../extract/skip-loop/kotlin.ts';
import { serializedNames } from '../../gson/reflection/naming.ts';
import type { Recipe } from '../../infer/adapter-source.ts';
import { classNameFor, fieldNameFor } from '../../infer/names.ts';
import type { JClass } from '../../jvm/class.ts';
import type { JField } from '../../jvm/member.ts';
import { formatStep, type PathStep } from '../../stream/location.ts';
import { reachOf, registerFactory } from '../edit/adapters.ts';
import { candidate, type Candidate, required } from '../edit/candidate.ts';
import { type Respell, retype } from '../edit/types.ts';
import { jsonNameOf } from '../fields.ts';
import type { Tally, Target } from '../finding.ts';
import { lastPartOf, shareOfFields } from '../names.ts';
import { code, fieldNames } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { routeTo, sampleJson } from '../sampled-json.ts';
import type { Subject } from '../subject.ts';

/** How many of the skipped containers of one class are looked into. */
const MOST_ENVELOPES_TRIED = 20;

interface Envelope {
  readonly cls: JClass;
  /** From the object to the one that has members for `fields`, which with `isWhole` are all. */
  readonly route: readonly PathStep[];
  readonly fields: readonly JField[];
  readonly isWhole: boolean;
}

/** The data for a class is inside a member that it skips. */
export const envelope: Rule<Envelope> = {
  id: 'envelope',
  harm: 'sure',
  leadsTo: 'java.lang.NullPointerException',
  isMisfit: true,
  detect: (report, { subject, usage }) => ({
    objects: (group) => ({
      conclude() {
        const { cls, unset: fields } = group;
        const found = routeToFields(fields, group.skipped, subject);
        if (!found) return;
        const { route, share } = found;
        const isWhole = fields.length === group.fields.length;
        // An `id` or a `name` is in most objects, so a few optional fields that find theirs inside prove nothing.
        const isWanted = (field: JField): boolean =>
          !group.metAnywhere.has(field) && !field.source?.initializer && !usage.setsItself(field);
        const hasPath = fields.some((field) => jsonNameOf(field) !== lastPartOf(jsonNameOf(field)));
        const isNote = !isWhole && !hasPath && !(share === 1 && fields.every(isWanted));
        group.isMisfit = !isNote;
        report.member(group, route[0] as string, { cls, route, fields, isWhole }, { isNote });
      },
    }),
  }),
  fieldsOf: ({ fields }) => fields,
  message({ cause: { cls, route, fields, isWhole } }) {
    const where = route.length > 1 ? `, at ${code(route.slice(1).map(formatStep).join(''))}` : '';
    return `The member is skipped, but the data for ${isWhole ? code(cls.simpleName) : fieldNames(fields)} is inside it${where}`;
  },
  fixes({ target, cause: { cls, route, fields, isWhole } }) {
    const [jsonName = ''] = serializedNames(fields[0]) ?? [];
    const prefix = jsonName.slice(0, jsonName.length - lastPartOf(jsonName).length);
    const lift = candidate(`Read the members of ${code(route.join('.'))} into ${code(cls.simpleName)}`, (draft) =>
      registerFactory(draft, lifting(cls, required(areNames(route) && route), prefix), reachOf(cls)),
    );
    return isWhole ? [envelopeClassFix(target, route), lift] : [lift];
  },
};

/** The way through a skipped member to an object in which most of the fields that got nothing would find values. */
function routeToFields(
  unset: readonly JField[],
  skipped: ReadonlyMap<string, Tally>,
  { source }: Subject,
): { route: PathStep[]; share: number } | undefined {
  if (unset.length === 0) return undefined;
  const containers = [...skipped].filter(([, { samples }]) => samples[0].token?.startsWith('BEGIN'));
  for (const [name, { samples }] of containers.slice(0, MOST_ENVELOPES_TRIED)) {
    const json = sampleJson(source, samples[0].bytes);
    let share = 0;
    const route = json && routeTo(json, ({ members }) => (share = shareOfFields(unset, members.keys())) >= 0.5);
    if (route) return { route: [name, ...route], share };
  }
  return undefined;
}

const areNames = (route: readonly PathStep[]): route is string[] => route.every((step) => typeof step === 'string');

/** Adds a class for each name on the route, the innermost of which holds the old type. */
export function envelopeClassFix(target: Target, route: readonly PathStep[]): Candidate {
  const mark = target.language === 'java' ? '' : '!!';
  const access = areNames(route) ? route.map((name) => `.${fieldNameFor(name)}${mark}`).join('') : '';
  return candidate('Add a class for the envelope', (draft) => {
    const wrap: Respell = (written, editor) =>
      route.reduceRight<string>((inner, step, index) => {
        if (typeof step === 'number') return `List<${inner}>`;
        const name = draft.freshName(index === 0 ? 'Envelope' : classNameFor(String(route[index - 1]), false));
        const field = fieldNameFor(step);
        const annotation = field === step ? '' : `@SerializedName(${editor.literal(step)}) `;
        editor.append(
          editor.isJava
            ? `class ${name} {\n  ${annotation}${inner} ${field};\n}`
            : `data class ${name}(${annotation}val ${field}: ${inner}? = null)`,
        );
        return name;
      }, written);
    retype(draft, target, wrap, access);
  });
}

/** `prefix` is what the fields' JSON names have before the members' own. */
function lifting(cls: JClass, route: readonly string[], prefix: string): Recipe {
  const steps = (literal: (text: string) => string): string => route.map((name) => literal(name)).join(', ');
  const named = (literal: (text: string) => string, key: string): string =>
    prefix ? `${literal(prefix)} + ${key}` : key;
  return {
    name: `${cls.simpleName}Flattener`,
    comment: `Reads the members of an inner object as if the ${cls.simpleName} had them itself.`,
    java: {
      read: [
        'JsonElement json = trees.read(reader);',
        'JsonElement inner = json;',
        `for (String name : new String[] {${steps(stringLiteral)}}) {`,
        '  inner = inner != null && inner.isJsonObject() ? inner.getAsJsonObject().get(name) : null;',
        '}',
        'if (inner == null || !inner.isJsonObject()) return plain.fromJsonTree(json);',
        'for (Map.Entry<String, JsonElement> member : inner.getAsJsonObject().entrySet()) {',
        `  String name = ${named(stringLiteral, 'member.getKey()')};`,
        '  if (!json.getAsJsonObject().has(name)) json.getAsJsonObject().add(name, member.getValue());',
        '}',
        'return plain.fromJsonTree(json);',
      ],
    },
    kotlin: {
      read: [
        'val json = trees.read(reader)',
        'var inner = json as? JsonObject',
        `for (name in listOf(${steps(kotlinLiteral)})) inner = inner?.get(name) as? JsonObject`,
        'if (inner == null) return plain.fromJsonTree(json)',
        'for (member in inner.entrySet()) {',
        `    val name = ${named(kotlinLiteral, 'member.key')}`,
        '    if (!json.asJsonObject.has(name)) json.asJsonObject.add(name, member.value)',
        '}',
        'return plain.fromJsonTree(json)',
      ],
    },
  };
}
