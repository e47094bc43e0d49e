import type { JClass } from '../jvm/class.ts';
import { refuseMissing } from '../jvm/missing-class.ts';
import { type CodeRange, Refusal } from '../jvm/refusal.ts';
import type { JType } from '../jvm/types.ts';
import { assume } from '../jvm/unknown.ts';
import { encloses } from './code-node.ts';
import type { ClassPath, CodeMark } from './front-end.ts';
import { classesIn } from './types/classes.ts';

/** People keep their own copy of this class, in any package. */
export const BUILT_IN_ANYWHERE = 'RuntimeTypeAdapterFactory';

export interface LooseName {
  /** The simple name of a top-level class. */
  readonly name: string;
  /** That of the code in which the name stands. */
  readonly packageName: string;
  /** Whether an import names the class's package. */
  readonly isImported: boolean;
}

/**
 * A class that the compiler would not find, since people paste files without their `package` lines or their imports.
 * Where both sides have a package, an import means what it says, and a project is taken to compile.
 */
export function matchLoosely({ name, packageName, isImported }: LooseName, classPath: ClassPath): JClass | undefined {
  const pasted = classPath.findPasted(name);
  if (!pasted) return undefined;
  const hasPackage = pasted.name.includes('.');
  if (hasPackage && packageName && (isImported || classPath.isProject)) return undefined;
  if (hasPackage || packageName || isImported) {
    const meant = hasPackage ? `\`${pasted.name}\`` : 'the class of that name that has no package';
    assume(`\`${name}\` means ${meant}, although no import says so`, pasted.at);
  }
  return pasted;
}

/** A snippet such as `gson.fromJson(json, User.class)` leaves its variables to the reader's imagination. */
export function isImaginedVariable({ message, at }: CodeMark, loose: readonly { at: CodeRange }[]): boolean {
  return message.startsWith('The variable') && loose.some((node) => encloses(node.at, at));
}

/** For a type that was typed in. Its text is in no file, so the refusal has no place. */
export function requirePresent(type: JType): JType {
  const missing = classesIn(type).find(({ kind }) => kind === 'missing');
  if (!missing) return type;
  const { kind, message } = refuseMissing(missing);
  throw new Refusal(kind, message);
}
