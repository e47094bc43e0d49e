// Fixes to how the user's adapters are registered.
import { TypeRegistration } from '../../../gson/adapters/registration.ts';
import type { Gson } from '../../../gson/gson.ts';
import { TypeToken } from '../../../gson/types/type-token.ts';
import type { JClass } from '../../../jvm/class.ts';
import { boxedClass, unboxedClass } from '../../../jvm/primitives.ts';
import type { JType } from '../../../jvm/types.ts';
import { classExpression } from '../../edit/adapters.ts';
import { type Candidate, candidate, required } from '../../edit/candidate.ts';
import type { Draft } from '../../edit/draft.ts';
import { configureGson, gsonPlace, registrationsOf } from '../../edit/gson.ts';
import { changeType } from '../../edit/types.ts';
import type { Examination } from '../../examine.ts';
import type { Target } from '../../finding.ts';
import { code } from '../../phrases.ts';
import { namesOf, spellType } from '../../spelling.ts';

export function registeredTypes({ gson }: Examination): JType[] {
  return (gson?.options.registrations ?? []).flatMap((each) =>
    each instanceof TypeRegistration ? [each.target.type] : [],
  );
}

/** An adapter that can write, for a superclass or an interface of `cls` alone. */
export function writingRegistrationAbove(cls: JClass, gson: Gson | undefined): TypeRegistration | undefined {
  const token = new TypeToken(cls);
  return (
    gson?.options.registrations
      .filter((each) => each instanceof TypeRegistration)
      // One for `List<Long>` is not meant for every list.
      .filter(({ target: { raw, type } }) => type === raw || raw.origin === 'source')
      .find(
        (each) => each.canWrite && each.target.raw !== cls && cls.isSubclassOf(each.target.raw) && !each.fits(token),
      )
  );
}

const lastCallFor = (cls: JClass, draft: Draft) => required(registrationsOf(gsonPlace(draft), namesOf(cls)).at(-1));

/** For an adapter that is registered for nearly the type that is being read. */
export function registrationFixes(target: Target, examination: Examination): Candidate[] {
  const cls = target.type?.erasure;
  const registered = registeredTypes(examination);
  if (!cls || registered.some(({ erasure }) => erasure === cls)) return [];
  const twin = registered.find((each) => each === boxedClass(cls) || each === unboxedClass(cls));
  if (twin) return [registerAgain(twin.erasure, cls, target)];
  const base = registered.find(({ erasure }) => cls.isSubclassOf(erasure));
  if (!base) return [];
  return [
    base.erasure.origin === 'source'
      ? registerForSubclasses(base.erasure)
      : changeType(target, spellType(base, target.language)),
  ];
}

function registerAgain(registered: JClass, cls: JClass, { language }: Target): Candidate {
  const name = language === 'java' ? cls.simpleName : spellType(cls, language) + (cls.isPrimitive ? '' : '?');
  return candidate(`Register the adapter for ${code(name)} too`, (draft) => {
    const { adapter } = lastCallFor(registered, draft);
    configureGson(
      draft,
      ({ editor }) => `registerTypeAdapter(${classExpression(cls, editor.language)}, ${adapter.text})`,
    );
  });
}

export function registerForSubclasses(base: JClass): Candidate {
  return candidate(`Register the adapter for the subclasses of ${code(base.simpleName)} too`, (draft) => {
    gsonPlace(draft).editor.renameCall(lastCallFor(base, draft).call, 'registerTypeHierarchyAdapter');
  });
}

export function nullSafeFix({ type }: Target): Candidate {
  return candidate(`Wrap the adapter in ${code('nullSafe()')}`, (draft) => {
    const place = gsonPlace(draft);
    for (const { adapter } of registrationsOf(place, namesOf(required(type).erasure))) {
      place.editor.insertAfter(adapter, '.nullSafe()');
    }
  });
}
