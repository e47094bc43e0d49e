import { constantOf } from '../../code/java/declare/fields.ts';
import { plainConstructorOf } from '../../gson/reflection/construction.ts';
import { dataFieldsOf } from '../../gson/show/shape.ts';
import type { JClass } from '../../jvm/class.ts';
import type { JField } from '../../jvm/member.ts';
import { Modifier } from '../../jvm/modifiers.ts';
import { candidate, type Candidate, required } from '../edit/candidate.ts';
import type { Draft } from '../edit/draft.ts';
import { makeTransient } from '../edit/fields.ts';
import { kotlinDefault, setFieldType } from '../edit/types.ts';
import { isDelegate } from '../fields.ts';
import { code, fieldNames, inHowMany } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { languageOfField, zeroLiteral } from '../spelling.ts';
import { type Subject, valueAt } from '../subject.ts';
import { gettersFix } from './computed-early.ts';
import { type FieldsCause, type UnsetCause, watchFields } from './shared/unset-fields.ts';

/** What a field holds anyway. */
const ZEROS = ['0', 'null', 'false'];

/** Gson runs no constructor, so a field that the JSON lacks does not get its initial value. */
export const defaultLost: Rule<UnsetCause> = {
  id: 'default-lost',
  harm: 'sure',
  leadsTo: 'java.lang.NullPointerException',
  detect: (report, { subject, usage }) => ({
    objects: (group) =>
      watchFields(report, group, {
        suspects: skippedInitializersOf(group.cls, subject),
        isWrong: (field, object) => object.lacks(field),
        mayBeMeant: (field) => usage.setsItself(field),
      }),
  }),
  fieldsOf: ({ fields }) => fields,
  message(finding) {
    const { cls, fields } = finding.cause;
    const why = isInner(cls) ? 'is not static and therefore has' : 'has';
    return `The initial value of ${fieldNames(fields)} is lost${inHowMany(finding)}: ${code(cls.simpleName)} ${why} no constructor without arguments, so Gson runs none`;
  },
  fixes({ cause }, { subject }) {
    const { cls, fields } = cause;
    if (languageOfField(fields[0]) === 'kotlin') return [gettersFix(cls, subject), defaultsFix(cause, subject)];
    return isInner(cls)
      ? [candidate(`Make ${code(cls.simpleName)} static`, (draft) => draft.declarationOf(cls).addModifier('static'))]
      : [candidate('Add a constructor without arguments', (draft) => addConstructor(draft, cls))];
  },
};

const isInner = ({ nesting, modifiers }: JClass): boolean => nesting === 'member' && !(modifiers & Modifier.static);

/** The fields whose initial values are lost, since there is no constructor that Gson can call. */
export function skippedInitializersOf(cls: JClass, subject: Subject): JField[] {
  if (plainConstructorOf(cls)) return [];
  return dataFieldsOf(cls).filter((field) => {
    const initializer = field.source?.initializer;
    return initializer && !ZEROS.includes(valueAt(subject, initializer)) && constantOf(field) === undefined;
  });
}

export function defaultsFix({ cls, fields }: FieldsCause, subject: Subject): Candidate {
  return candidate('Give every parameter a default', (draft) => {
    required(fields.every(({ source }) => source?.isParameter || source?.initializer));
    giveDefaults(draft, cls);
    // With the defaults, the constructor would run, and compute from those.
    gettersFix(cls, subject).write(draft);
  });
}

export const parametersWithoutDefault = ({ fields }: JClass): JField[] =>
  fields.filter(({ source }) => source?.isParameter && !source.initializer);

/** Only then does Kotlin make a constructor without arguments. The delegates that it makes are not data. */
export function giveDefaults(draft: Draft, cls: JClass): void {
  for (const field of parametersWithoutDefault(cls)) {
    const declaration = draft.declarationOf(field);
    const type = required(declaration.type).text;
    const value = kotlinDefault(type);
    if (!value) setFieldType(draft, field, `${type}?`);
    declaration.setValue(value ?? 'null');
  }
  for (const field of cls.fields)
    if (isDelegate(field) && !(field.modifiers & Modifier.transient)) makeTransient(draft, field);
}

function addConstructor(draft: Draft, cls: JClass): void {
  const { editor, node } = draft.declarationOf(cls);
  const blanks = cls.fields.filter(
    ({ modifiers, isStatic, source }) => modifiers & Modifier.final && !isStatic && source && !source.initializer,
  );
  const zeroOf = ({ type }: JField): string =>
    type.erasure.isPrimitive ? (zeroLiteral(type.typeName) ?? '0') : 'null';
  const body = blanks.map((field) => ` this.${field.name} = ${zeroOf(field)};`).join('');
  editor.addMember(node, `${cls.simpleName}() {${body}${body && ' '}}`);
}
