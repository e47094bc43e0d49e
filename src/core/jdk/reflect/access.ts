import { qualifierOf } from '../../common/words.ts';
import { JAnnotation } from '../lang/annotation.ts';
import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { platform } from '../../jvm/environment.ts';
import { JavaException } from '../../jvm/exception.ts';
import { JField } from '../../jvm/member.ts';
import { classOfName } from '../../jvm/missing-class.ts';
import { Modifier } from '../../jvm/modifiers.ts';
import type { JRef, JValue } from '../../jvm/object.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { requireNotBackported } from '../backport.ts';
import CLOSED_CONSTRUCTORS from './closed-constructors.json';
import JDK_FIELDS from './jdk-fields.json';
import { readTreeMapField, TREE_MAP_FIELDS } from './tree-map-fields.ts';

const MODULES = { 'java.sql.': 'java.sql', 'java.awt.': 'java.desktop', 'java.util.logging.': 'java.logging' };

/** Each field's modifiers, type and name. */
const LISTED_FIELDS: Readonly<Record<string, string | undefined>> = {
  ...JDK_FIELDS,
  ...TREE_MAP_FIELDS,
  'javax.xml.datatype.XMLGregorianCalendar': '',
};

/** Code that opens every field with an annotation fails on these, since reflection sees the JDK's own. */
const STABLE_FIELDS = ['java.lang.String.value', 'java.util.KeyValueHolder.key', 'java.util.KeyValueHolder.value'];
const STABLE = 'jdk.internal.vm.annotation.Stable';

/** The JDK's modules keep the private parts of these classes from reflection. */
export function isClosed({ origin, name }: JClass): boolean {
  return origin === 'library' && /^(java|javax|sun|jdk)\./.test(name);
}

/** A JDK class's constructor without parameters, as it prints, if it has one that reflection cannot open. */
export function closedConstructorOf({ name }: JClass): string | undefined {
  return (CLOSED_CONSTRUCTORS as Readonly<Record<string, string | undefined>>)[name];
}

/** What `setAccessible` throws. The JVM ends its message with a module's identity hash, which nobody can foretell; here it is 0. */
export function notOpened(member: string, { name }: JClass): JavaException {
  const packageName = qualifierOf(name);
  const module = Object.entries(MODULES).find(([prefix]) => name.startsWith(prefix))?.[1] ?? 'java.base';
  return new JavaException(
    'java.lang.reflect.InaccessibleObjectException',
    `Unable to make ${member} accessible: module ${module} does not "opens ${packageName}" to unnamed module @0`,
  );
}

/** Whether Gson can use a member without making it accessible. */
export function isPublic({ modifiers, owner }: { readonly modifiers: number; readonly owner: JClass }): boolean {
  return (modifiers & owner.modifiers & Modifier.public) !== 0;
}

/**
 * The fields that a class has on the JVM. Those of the JDK come from a table: they cannot be read, but Gson names them
 * when it fails to.
 * @throws Refusal for a library class whose fields are not known.
 */
export function declaredFields(cls: JClass): readonly JField[] {
  if (cls.origin === 'source') return cls.fields;
  requireNotBackported(cls);
  const listed = LISTED_FIELDS[cls.name];
  if (listed !== undefined)
    return listed
      .split(';')
      .filter((field) => field && (platform().carefulTrees || !field.includes('allowNullValue')))
      .map((field) => listedField(cls, field));
  const stored = cls.fields.filter((field) => !field.read);
  const isOpenModel =
    !isClosed(cls) && (stored.length > 0 || cls.modifiers & Modifier.abstract || cls.name === 'kotlin.Unit');
  if (!isOpenModel) throw unsupported(`Reflection on the fields of ${cls.name}`);
  return stored;
}

function listedField(owner: JClass, description: string): JField {
  const [modifiers, typeName, name] = description.split(' ');
  const open = owner.fields.find((field) => field.name === name && !field.read && isPublic(field));
  const read = (receiver: JRef): JValue => {
    if (owner.name in TREE_MAP_FIELDS) return readTreeMapField(receiver, name);
    throw unsupported(`Reading ${owner.name}.${name}`);
  };
  const annotations = (): JAnnotation[] =>
    STABLE_FIELDS.includes(`${owner.name}.${name}`) ? [new JAnnotation(classNamed(STABLE), new Map(), undefined)] : [];
  const type = classOfName(typeName);
  return open ?? new JField({ owner, name, modifiers: Number(modifiers), type, read, annotations });
}
