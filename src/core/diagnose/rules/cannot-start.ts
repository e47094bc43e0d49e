import type { CompilationUnit } from '../../code/front-end.ts';
import { classesIn } from '../../code/types/classes.ts';
import { capitalized } from '../../common/words.ts';
import { oneLiner, type Recipe } from '../../infer/adapter-source.ts';
import type { JClass } from '../../jvm/class.ts';
import { classNamed } from '../../jvm/class-table.ts';
import type { JavaException } from '../../jvm/exception.ts';
import type { JField } from '../../jvm/member.ts';
import { plainWords, statementThatThrew } from '../../run/exceptions.ts';
import { formatNormalizedStep } from '../../stream/location.ts';
import { factoryFix, registerAdapters } from '../edit/adapters.ts';
import { erasedTokenFix } from '../edit/bound-type.ts';
import { type Candidate, candidate, required } from '../edit/candidate.ts';
import { makeTransient, removeAnnotation, transientFix } from '../edit/fields.ts';
import { keepAs, targetOf } from '../edit/types.ts';
import type { Examination } from '../examine.ts';
import { bindableFieldsOf, jsonNameOf, namesUnder, titleOf } from '../fields.ts';
import type { Finding } from '../finding.ts';
import { isTimeClass } from '../fit.ts';
import type { Inspection } from '../observe/inspection.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { codeAt } from '../subject.ts';
import { javaTimeFix } from './shared/dates.ts';
import { valuesAt } from './shared/evidence.ts';
import { closedClassIn } from './shared/versions.ts';
import { asTextFixes } from './shared/writing.ts';

interface CannotStart {
  /** A class of the JDK that reflection may not enter, and the field that needs it. */
  readonly closed?: { field: JField; cls: JClass };
  /** Whether such a class is the cause in code for Android, whose runtime is not the JDK. */
  readonly mayBeJdkOnly?: boolean;
}

const isGson = ({ name }: JClass): boolean => name === 'com.google.gson.Gson';

const isForAndroid = (unit: CompilationUnit): boolean =>
  unit.text.includes('android') &&
  unit
    .syntax()
    .children()
    .some(({ kind, name }) => kind === 'import' && ['android', 'androidx'].includes(name.split('.')[0]));

const ON_ANDROID = '. This is so on the JDK, as in unit tests; Android, which is not modelled, may allow it';

function causeOf({ cause: { closed }, exception }: Finding<CannotStart>): string {
  if (!closed) return capitalized(plainWords(exception as JavaException));
  const { field, cls } = closed;
  const holder = code(titleOf(field));
  if (isGson(cls)) return `${holder} holds a ${code('Gson')}, which Gson takes for data and cannot look inside`;
  return `Gson has no adapter for ${code(cls.simpleName)}, which ${holder} needs, and the JDK lets it look inside no such class`;
}

/** No adapter can be made for the classes, or the code throws outside any adapter. */
export const cannotStart: Rule<CannotStart> = {
  id: 'cannot-start',
  harm: 'sure',
  isMisfit: true,
  detect: (report, inspection) => ({
    ended(exception) {
      if (!exception || blameSilentCause(exception, inspection)) return true;
      const closedName = closedClassIn(exception);
      const closed = inspection.program.classes
        .flatMap(bindableFieldsOf)
        .flatMap((field) => {
          const cls = classesIn(field.type).find(
            (each) =>
              [...each.ancestors].some(({ name }) => name === closedName) ||
              (isGson(each) && closedName === 'java.lang.ThreadLocal'),
          );
          return cls ? [{ field, cls }] : [];
        })
        .at(0);
      const statement = statementThatThrew(exception);
      const has = (...names: string[]): boolean =>
        Boolean(inspection.subject.nodeAt(statement)?.calls(...names).length);
      const when = has('toJson', 'toJsonTree') && !has('fromJson') ? 'writing' : undefined;
      const mayBeJdkOnly = !!closedName && inspection.program.units.some(isForAndroid);
      return report.atRoot(closed?.field.at ?? statement, { closed, mayBeJdkOnly }, { exception, when });
    },
  }),
  message: (finding) => causeOf(finding) + (finding.cause.mayBeJdkOnly ? ON_ANDROID : ''),
  fixes: ({ cause: { closed } }, examination) =>
    closed ? closedClassFixes(closed, examination) : [...clashFixes(examination), erasedTokenFix()],
  hides: () => true,
};

/**
 * A program that fails on a value which was bound wrong has no problem of its own, so the exception goes to the likeliest
 * silent one. The best sign is that the statement which failed names the field.
 */
function blameSilentCause(exception: JavaException, { findings, subject }: Inspection): boolean {
  const statement = statementThatThrew(exception);
  if (!statement) return false;
  const text = codeAt(subject, statement).toLowerCase();
  const isNamed = ({ rule, cause, target }: Finding): boolean =>
    (rule.fieldsOf?.(cause) ?? [target.field]).some((field) => field && text.includes(field.name.toLowerCase()));
  const suspects = [...findings].filter(({ rule }) => rule.leadsTo === exception.javaClass);
  // Nulls are everywhere, so a note about one needs that sign.
  const isCast = exception.javaClass === 'java.lang.ClassCastException';
  const ranked = [...suspects.filter(({ isNote }) => !isNote), ...suspects.filter(({ isNote }) => isNote)];
  const likeliest = ranked.find(isNamed) ?? ranked.find(({ isNote }) => !isNote || isCast);
  if (!likeliest) return false;
  likeliest.isNote = false;
  likeliest.exception = exception;
  likeliest.throwsLater = true;
  return true;
}

const OPTIONALS: Recipe = {
  name: 'Optionals',
  comment: 'Reads and writes an Optional as what it holds, and an empty one as null.',
  java: {
    members: [
      'java.lang.reflect.Type held = ((java.lang.reflect.ParameterizedType) type.getType()).getActualTypeArguments()[0];',
      'TypeAdapter<Object> inner = (TypeAdapter<Object>) gson.getAdapter(TypeToken.get(held));',
    ],
    read: ['return (T) Optional.ofNullable(inner.read(reader));'],
    write: ['inner.write(writer, value == null ? null : ((Optional<Object>) value).orElse(null));'],
  },
  kotlin: {
    members: [
      'val held = (type.type as java.lang.reflect.ParameterizedType).actualTypeArguments[0]',
      'val inner = gson.getAdapter(TypeToken.get(held)) as TypeAdapter<Any?>',
    ],
    read: ['return Optional.ofNullable(inner.read(reader)) as T'],
    write: ['inner.write(writer, (value as Optional<Any>?)?.orElse(null))'],
  },
};

/** Closed classes that stand for one string: how to make one of `reader`, and what to write for `value`. */
const AS_TEXT: Readonly<Record<string, readonly [read: string, written: string] | undefined>> = {
  'java.io.File': ['new File(reader.nextString())', 'value.getPath()'],
  'java.util.regex.Pattern': ['Pattern.compile(reader.nextString())', 'value.pattern()'],
};

function closedClassFixes({ field, cls }: NonNullable<CannotStart['closed']>, examination: Examination): Candidate[] {
  const title = `Register an adapter for ${code(cls.simpleName)}`;
  if (isTimeClass(cls) || cls.name === 'java.util.Optional') {
    const times = javaTimeFix(examination);
    const optionals = factoryFix(title, OPTIONALS, classNamed('java.util.Optional'));
    // Gson cannot start while either lacks its adapter.
    const both = candidate(`${times.title}, and one for ${code('Optional')}`, (draft) => {
      const fields = examination.program.classes.flatMap(bindableFieldsOf);
      required(fields.flatMap(({ type }) => classesIn(type)).some(({ name }) => name === 'java.util.Optional'));
      for (const each of [times, optionals]) each.write(draft);
    });
    return [isTimeClass(cls) ? times : optionals, both];
  }
  const asText = AS_TEXT[cls.name];
  const recipe =
    asText && oneLiner(`${cls.simpleName}Adapter`, `Reads and writes a ${cls.simpleName} as a string.`, ...asText);
  const [name] = namesUnder(examination.gson, field);
  // A transient field would drop what the JSON has for it.
  const isSent = valuesAt(`$..${formatNormalizedStep(name)}`, examination.subject).some(
    ({ token }) => token !== 'NULL',
  );
  return [
    ...(recipe ? [candidate(title, (draft) => registerAdapters(draft, [{ recipe, cls }]))] : []),
    ...(isSent ? [keepAs(targetOf(field), 'JsonElement')] : [transientFix(field), ...asTextFixes(cls)]),
  ];
}

/** For two fields with one JSON name. */
function clashFixes({ program }: Examination): Candidate[] {
  const clashes = program.classes.flatMap((cls) => {
    const fields = bindableFieldsOf(cls);
    return fields.flatMap((other) => {
      const own = fields.find((each) => each.owner === cls && jsonNameOf(each) === jsonNameOf(other));
      return own && own !== other ? [{ own, other }] : [];
    });
  });
  const inherited = clashes.filter(({ own, other }) => own.owner !== other.owner);
  return [
    candidate('Remove the field from the subclass', (draft) => {
      for (const { own } of inherited) {
        const declaration = draft.declarationOf(own);
        required(declaration.editor.isJava && declaration).remove();
      }
    }),
    candidate("Make the superclass's field transient", (draft) => {
      for (const field of new Set(inherited.map(({ other }) => other))) makeTransient(draft, field);
    }),
    candidate(`Remove the ${code('@SerializedName')} that repeats the name`, (draft) => {
      for (const { own, other } of clashes) {
        removeAnnotation(draft, other.name === jsonNameOf(other) ? own : other, 'SerializedName');
      }
    }),
  ];
}
