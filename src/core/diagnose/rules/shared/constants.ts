// For the rules about values that are no constant of their enum.
import type { Language } from '../../../code/language.ts';
import { sourceName } from '../../../code/types/classes.ts';
import { stringLiteral } from '../../../extract/skip-loop/dialect.ts';
import { kotlinLiteral } from '../../../extract/skip-loop/kotlin.ts';
import type { Recipe } from '../../../infer/adapter-source.ts';
import type { JClass } from '../../../jvm/class.ts';
import { enumConstants } from '../../../jvm/enum.ts';
import { treeParser } from '../../../jvm/later-api.ts';
import type { JField } from '../../../jvm/member.ts';
import { INT } from '../../../jvm/primitives.ts';
import { unlessRefused } from '../../../jvm/refusal.ts';
import { byAdapter } from '../../edit/adapters.ts';
import { candidate, type Candidate } from '../../edit/candidate.ts';
import { removeModifier } from '../../edit/fields.ts';
import type { Target } from '../../finding.ts';
import { essenceOf } from '../../names.ts';
import { code } from '../../phrases.ts';
import { lastPath } from './versions.ts';

export const constantsOf = ({ fields }: JClass): JField[] => fields.filter(({ isEnumConstant }) => isEnumConstant);

/** How constants are matched. In `test`, `each` is the constant and `text` the JSON. */
interface Search extends Readonly<Record<Language, { readonly test: string; readonly written: string }>> {
  readonly suffix: string;
  readonly comment: string;
}

/** With a `member`, the text is read from that one of an object, and such an object is written. */
export function bySearch(cls: JClass, { suffix, comment, java, kotlin }: Search, member?: string): Recipe {
  const type = sourceName(cls);
  const isBare = member === undefined;
  const [javaName, kotlinName] = [stringLiteral(member ?? ''), kotlinLiteral(member ?? '')];
  const tree = (language: Language): string => `${treeParser('parseReader', language)}(reader)`;
  const writing = (name: string, value: string): string[] =>
    isBare
      ? [`writer.value(${value})`]
      : [`writer.beginObject().name(${name})`, `writer.value(${value})`, 'writer.endObject()'];
  return {
    name: `${type.replaceAll('.', '')}${suffix}`,
    comment,
    java: {
      read: [
        `String text = ${isBare ? 'reader.nextString()' : `${tree('java')}.getAsJsonObject().get(${javaName}).getAsString()`};`,
        `for (${type} each : ${type}.values()) if (${java.test}) return each;`,
        `throw new JsonParseException("No ${type} matches " + text + " at " + ${lastPath('java')});`,
      ],
      write: writing(javaName, java.written).map((line) => `${line};`),
    },
    kotlin: {
      read: [
        `val text = ${isBare ? 'reader.nextString()' : `${tree('kotlin')}.asJsonObject.get(${kotlinName}).asString`}`,
        `return ${type}.values().find { each -> ${kotlin.test} }`,
        `    ?: throw JsonParseException("No ${type} matches $text at \${${lastPath('kotlin')}}")`,
      ],
      write: writing(kotlinName, kotlin.written),
    },
  };
}

/** The enum has a field, such as `code`, that holds these very values. They may stand in an object's `member`. */
export function ownValueFixes(cls: JClass, texts: readonly string[], target: Target, member?: string): Candidate[] {
  const holdsAll = (field: JField): boolean =>
    texts.every((text) =>
      enumConstants(cls).some((constant) => unlessRefused(() => String(field.get(constant))) === text),
    );
  const field = cls.fields.find(
    (each) => !each.isStatic && (each.type === INT || each.type.erasure.name === 'java.lang.String') && holdsAll(each),
  );
  if (!field) return [];
  const getter = cls.methods.find(
    ({ name, parameterTypes }) =>
      parameterTypes.length === 0 && essenceOf(name.replace(/^get/, '')) === essenceOf(field.name),
  );
  const java = getter ? `${getter.name}()` : field.name;
  const search = {
    suffix: 'ByValue',
    comment: `Reads and writes a ${cls.simpleName} as its ${field.name}.`,
    java: { test: `String.valueOf(each.${java}).equals(text)`, written: `value.${java}` },
    kotlin: { test: `each.${field.name}.toString() == text`, written: `value.${field.name}` },
  };
  const action = `Read and write constants by their ${code(field.name)}`;
  // The adapter stands outside the enum.
  return byAdapter(action, bySearch(cls, search, member), target).map(({ title, write }) =>
    candidate(title, (draft) => {
      if (!getter || target.language === 'kotlin') removeModifier(draft, field, 'private');
      write(draft);
    }),
  );
}
