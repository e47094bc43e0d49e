import { capitalized } from '../../../common/words.ts';
import { refuseLaterMember } from '../../../jvm/later-api.ts';
import { refuseMissing } from '../../../jvm/missing-class.ts';
import { forWantOf, Refusal } from '../../../jvm/refusal.ts';
import { mistake } from '../../types/mistakes.ts';
import { membersOf } from '../symbols/members.ts';
import { classSymbolOf } from '../symbols/symbols.ts';
import { classTypesOf, missingAncestorOf } from '../types/supertypes.ts';
import { type KType, typeText } from '../types/types.ts';
import { type Groups, implicitReceivers, type Lookup } from './candidates.ts';
import { type CallSite, isDeferred } from './overloads.ts';

export const CLASS_LIKE_NAME = /^[A-Z].*[a-z]/;

/** Says why a name or a call could not be resolved. `owner` is the type or class name before the dot. */
export function unresolved(
  { name, kind, context }: Lookup,
  site: CallSite,
  groups: Groups,
  owner?: KType | string,
): Refusal {
  const { at } = site;
  const { file } = context;
  const given = site.args.map(({ value }) => (isDeferred(value) ? 'a lambda' : typeText(value.type))).join(', ');
  const subject = `${owner ? `${typeof owner === 'string' ? owner : typeText(owner)}.` : ''}${name}`;
  const call = kind === 'function' ? `${subject}(${given})` : subject;
  const types = owner ? (typeof owner === 'string' ? [] : [owner]) : implicitReceivers(context).map(({ type }) => type);
  const candidates = [...groups].flat();
  if (!owner && candidates.length === 0 && at && (CLASS_LIKE_NAME.test(name) || file.importsClass(name))) {
    const classifier = context.findClassifier(name);
    const symbol = classifier ? classSymbolOf(classifier) : file.missingClass([name], at);
    if (symbol?.jvm.kind === 'missing') return file.refuseMissing(symbol, at);
  }
  const missing = types.map(missingAncestorOf).find(Boolean);
  if (missing) return refuseMissing(missing.jvm, at);
  const named = typeof owner === 'string' ? context.findClassifier(owner) : undefined;
  const owners = [...(named ? [classSymbolOf(named)] : []), ...types.flatMap(classTypesOf).map(({ symbol }) => symbol)];
  const javaNames = kind === 'function' ? [name] : [name, `get${capitalized(name)}`];
  for (const symbol of owners.filter((each) => each && !each.isBuiltIn)) {
    const later = symbol && javaNames.map((each) => refuseLaterMember(symbol.jvm, each, at)).find(Boolean);
    if (later) return later;
  }
  const hidden = types
    .flatMap((type) => membersOf(type, name, kind))
    .find(({ callable }) => callable.isVisibleIn?.(context) === false);
  if (hidden?.callable.traits.has('pasted') && candidates.length === 0)
    return mistake(`${name} is not visible outside ${hidden.owner.simpleName}`, at);
  const isPasted = (type: KType): boolean =>
    classTypesOf(type).every(({ symbol }) => symbol.jvm.origin === 'source' && !symbol.isBuiltIn);
  if (candidates.some(({ callable }) => callable.traits.has('pasted'))) {
    return mistake(`No ${name} takes (${given})`, at);
  }
  if (candidates.length === 0 && (!owner || types.some(isPasted))) {
    const what = owner ? call : `The ${kind === 'function' ? 'function' : 'variable'} ${name}`;
    const refusal = new Refusal(
      'missing',
      `${what} is not declared in the pasted code, nor in the supported library`,
      at,
    );
    return !owner && file.source.imports.some((each) => each.name === name) ? forWantOf(name, refusal) : refusal;
  }
  return new Refusal('unsupported', `${call} is not supported, or is declared in a file that was not pasted`, at);
}
