import { qualifierOf } from '../../common/words.ts';
import { findClass } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { JavaException } from '../../jvm/exception.ts';
import type { JField, JMethod } from '../../jvm/member.ts';
import { Modifier } from '../../jvm/modifiers.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { currentFrame } from '../../jvm/frame.ts';
import { modifierText } from './modifier.ts';

interface Program {
  readonly classes: readonly JClass[];
  find(binaryName: string): JClass | undefined;
  unitNamed(name: string): { readonly text: string } | undefined;
}

/** For each top-level or member class of the user's, its program. */
export const pastedWith = new WeakMap<JClass, Program>();

export function topLevelOf(cls: JClass): JClass {
  return cls.enclosing ? topLevelOf(cls.enclosing) : cls;
}

export function packageNameOf(cls: JClass): string {
  if (cls.component) return packageNameOf(cls.component);
  return cls.isPrimitive ? 'java.lang' : qualifierOf(cls.name);
}

/** The class whose code is running, if that is known. */
function callingClass(): JClass | undefined {
  let frame = currentFrame();
  while (frame && !frame.owner) frame = frame.caller;
  return frame?.owner;
}

function callingProgram(): Program | undefined {
  const caller = callingClass();
  return caller && pastedWith.get(topLevelOf(caller));
}

export const findForCaller = (name: string): JClass | undefined => (callingProgram() ?? { find: findClass }).find(name);

/** As `Class.forName`, without initialising the class. */
export function loadClass(name: string): JClass {
  const found = findForCaller(name);
  if (found) return found;
  if (!callingProgram() || /^(\[|(java|javax|kotlin|sun|com\.google\.gson)\.)/.test(name))
    throw unsupported(`Loading the class ${name} by name`);
  throw new JavaException('java.lang.ClassNotFoundException', name);
}

/** Refuses what the language would refuse the calling class. Pasted code may always be in the member's package. */
export function checkAccess({ owner, modifiers }: JField | JMethod): void {
  const caller = callingClass();
  if (!caller || !(modifiers & Modifier.private) || topLevelOf(caller) === topLevelOf(owner)) return;
  throw new JavaException(
    'java.lang.IllegalAccessException',
    `${caller.toString()} cannot access a member of ${owner.toString()} with modifiers "${modifierText(modifiers)}"`,
  );
}
