import { cached } from '../common/lazy.ts';
import { unqualified } from '../common/words.ts';
import { findClass } from './class-table.ts';
import { JClass } from './class.ts';
import { refuseLaterClass } from './later-api.ts';
import { Modifier } from './modifiers.ts';
import { primitiveNamed } from './primitives.ts';
import { type CodeRange, forWantOf, Refusal, unsupported } from './refusal.ts';
import { objectClass } from './types.ts';
import { assume } from './unknown.ts';

// Recorded by scripts/JdkTables.java.
import JDK_CLASS_NAMES from './jdk-class-names.json';

/** Nobody can paste these: they are the platform's, or a framework's that apps build on. */
const FOREIGN_PACKAGE =
  /^(javax?|jakarta|kotlinx?|androidx?|retrofit2?|okhttp3|okio|rx|io\.reactivex|com\.google\.(gson|common)|org\.(springframework|apache|json|slf4j))\./;

/** What AutoValue, Immutables, Dagger, Room, Stag, Parceler and Android's build tools call their classes. */
const GENERATED_NAME =
  /(^|\.)(\$*Auto(Value(Gson)?|OneOf|Builder|Parcel)_\w+|(Immutable(?!\w*(List|Set|Map|map|Pair|Table)\b)|Modifiable|GsonAdapters|Dagger|Hilt_)[A-Z]\w*|\w+_(Impl|Factory|MembersInjector|GsonTypeAdapter)|\w+\$\$Parcelable|Stag|BuildConfig|R)(\.|$)/;

const reasons = new WeakMap<JClass, Refusal>();

/** Stands for a class that code names and nobody defines. It can be passed around, and refuses once it is looked into. */
export function missingClass(name: string, at?: CodeRange): JClass {
  return new JClass({
    name,
    simpleName: unqualified(name),
    kind: 'missing',
    modifiers: Modifier.public,
    origin: 'source',
    at,
    supertypes: () => ({ superclass: objectClass(), interfaces: [] }),
    members: (cls) => {
      throw refuseMissing(cls);
    },
  });
}

/** Stands for a type that could not be inferred, as for a class that is missing. */
export function unknownType(reason: Refusal): JClass {
  const cls = missingClass(reason.absentCode ?? 'Unknown', reason.at);
  reasons.set(cls, reason);
  return cls;
}

export function refuseMissing(cls: JClass, at: CodeRange | undefined = cls.at): Refusal {
  const reason = reasons.get(cls) ?? refuseLaterClass(cls.name, at);
  if (reason) return reason;
  if (FOREIGN_PACKAGE.test(cls.name) || !cls.at)
    return forWantOf(cls.simpleName, unsupported(`The class ${cls.name}`, at));
  const advice = GENERATED_NAME.test(cls.name)
    ? 'it is generated, so build the project first, and give its generated sources too'
    : `paste it too${hintAtJdk(cls.name)}`;
  return forWantOf(cls.simpleName, new Refusal('missing', `The class ${cls.name} is missing: ${advice}`, at));
}

export function missingSuperclassOf({ superclass }: JClass): JClass | undefined {
  return superclass && (superclass.kind === 'missing' ? superclass : missingSuperclassOf(superclass));
}

/** Lets a run go on as if a missing superclass were empty. @throws Refusal for one of the JDK, whose fields make Gson fail. */
export function assumeEmpty(missing: JClass): void {
  if (/^(javax?|kotlin|com\.google\.gson)\./.test(missing.name)) throw refuseMissing(missing);
  assume(`\`${missing.simpleName}\` has no fields, and its constructor does nothing`, missing.at);
}

export function missingSupertypeOf(cls: JClass): JClass | undefined {
  return missingSuperclassOf(cls) ?? [...cls.ancestors].flatMap((each) => each.missingInterfaces).at(0);
}

/** For where a class is found not to be of some type. @throws Refusal if a missing supertype may make it so. */
export function requireKnownSupertypes(cls: JClass): void {
  const missing = missingSupertypeOf(cls);
  if (missing) throw refuseMissing(missing);
}

/** A name without an import may be the user's own class or the JDK's. */
function hintAtJdk(name: string): string {
  const home = Object.entries(JDK_CLASS_NAMES).findLast(([, names]) => ` ${names} `.includes(` ${name} `))?.[0];
  if (!home) return '';
  const qualified = `${home}.${name}`;
  return findClass(qualified) ? `, or import ${qualified}` : `, unless it is ${qualified}, which is not supported`;
}

const undefinedClasses = new Map<string, JClass>();

/** For a name in a library declaration that the library does not define. */
export function undefinedClass(name: string): JClass {
  return cached(undefinedClasses, name, () => missingClass(name));
}

/** A primitive, a library class by its binary name, or an array of one, as `int[]`. */
export function classOfName(name: string): JClass {
  if (name.endsWith('[]')) return classOfName(name.slice(0, -2)).arrayClass;
  return primitiveNamed(name) ?? findClass(name) ?? undefinedClass(name);
}
