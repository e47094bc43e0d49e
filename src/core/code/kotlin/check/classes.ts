// The mistakes in a class's own declaration: its supertypes, its members and what they override.
import { Modifier } from '../../../jvm/modifiers.ts';
import { isFullyDeclared, unimplementedMethods } from '../../types/contracts.ts';
import { hasAbsentParameter } from '../../types/members.ts';
import { firstRepeated, mistake, requireNoMistake } from '../../types/mistakes.ts';
import { type Member, overriddenBy } from '../symbols/members.ts';
import { SourceClass } from '../symbols/source-class.ts';
import { SourceFunction } from '../symbols/source-function.ts';
import { SourceProperty } from '../symbols/source-property.ts';
import type { Callable, ClassSymbol } from '../symbols/symbols.ts';
import { annotationName, type AnyNode, calleeName, hasAnnotation, nodesIn, pathOf } from '../syntax/tree.ts';
import { hasPrimitiveClass } from '../types/built-in.ts';
import { areEquivalent, isSubtype } from '../types/subtyping.ts';
import { ancestorsOf, missingAncestorOf } from '../types/supertypes.ts';
import { substitute, typeText } from '../types/types.ts';
import { isPlainType, mayBeNamesake } from './certainty.ts';
import { requireTypeArguments } from './types.ts';

type Declared = SourceFunction | SourceProperty;

const CONSTANT_FUNCTIONS =
  /^(to[A-Z]\w+|shl|u?shr|and|x?or|inv|not|plus|minus|times|div|rem|mod|floorDiv|unary\w+|compareTo|equals|get)$/;

const isPasted = (symbol: ClassSymbol): symbol is SourceClass => symbol instanceof SourceClass && !symbol.isBuiltIn;

/** A compiler plug-in opens the classes that carry a framework's annotation. */
const mayBeOpened = (symbol: ClassSymbol): boolean =>
  isPasted(symbol) &&
  symbol.node.annotations.some((each) => !/^(JsonAdapter|Keep|Suppress)$/.test(annotationName(each)));

/** Whether every member that it inherits is known. */
const isComplete = (symbol: ClassSymbol): boolean =>
  ancestorsOf(symbol).every((each) => isPasted(each) || isFullyDeclared(each.jvm));

/** @throws Refusal for the first mistake in the class, or in an interface that it has. */
export function requireValidClass(symbol: SourceClass): void {
  if (symbol.isBuiltIn || ['expect', 'external'].some((word) => symbol.node.modifiers.has(word))) return;
  const checks = [checkSupertypes, checkDeclarations, checkProperties, checkImplemented, checkOverrides];
  const interfaces = ancestorsOf(symbol)
    .filter(isPasted)
    .filter((each) => each.jvm.isInterface && each !== symbol);
  for (const each of [...interfaces, symbol]) requireNoMistake(...checks.map((check) => () => check(each)));
}

function checkSupertypes({ node, supertypes, jvm: own }: SourceClass): void {
  const hasSecondary = node.members.some(({ kind }) => kind === 'constructor');
  node.supertypes.forEach(({ args, at }, index) => {
    const { symbol } = supertypes[index];
    const { jvm, simpleName } = symbol;
    if (jvm.kind === 'missing' || mayBeNamesake(jvm)) return;
    if (jvm.isInterface && args) throw mistake(`${simpleName} is an interface, so it has no constructor to call`, at);
    if (jvm.isInterface) return;
    if (own.isInterface) throw mistake(`${simpleName} is a class, so an interface cannot extend it`, at);
    if (jvm.modifiers & Modifier.final && !mayBeOpened(symbol) && (!symbol.isBuiltIn || symbol.isMapped))
      throw mistake(
        `${simpleName} is final, so it cannot be extended${isPasted(symbol) ? ' unless it is open' : ''}`,
        at,
      );
    if (!args && !hasSecondary)
      throw mistake(`${simpleName} is a class, so its constructor must be called: ${simpleName}(…)`, at);
  });
}

function checkDeclarations({ node, declarations, jvm }: SourceClass): void {
  const { functions, properties } = declarations;
  const parameters = node.primary?.parameters ?? [];
  if (node.modifiers.has('data') && node.keyword === 'class') {
    const plain = parameters.find(({ binding }) => !binding);
    if (plain || parameters.length === 0)
      throw mistake(
        'The constructor of a data class needs parameters, each of them a val or a var',
        plain?.at ?? jvm.at,
      );
    if (['open', 'abstract', 'sealed', 'inner'].some((word) => node.modifiers.has(word)))
      throw mistake('A data class cannot be open, abstract, sealed or inner', jvm.at);
  }
  requireDistinct(properties);
  requireDistinct(functions);
  const mayBeAbstract = (jvm.modifiers & Modifier.abstract) !== 0 || jvm.kind === 'enum';
  for (const member of declarations.all) {
    const { modifiers, annotations } = member.node;
    if (modifiers.has('abstract') && !mayBeAbstract)
      throw mistake(`${member.name} is abstract, so its class must be too`, nameAt(member));
    const names = annotations.filter((each) => annotationName(each) === 'SerializedName');
    const twice = firstRepeated(names, ({ target }) => target);
    if (twice) throw mistake('@SerializedName cannot be repeated', twice.at);
  }
  const bare = functions.find(
    ({ node: { body, modifiers } }) => !body && !['abstract', 'external', 'expect'].some((word) => modifiers.has(word)),
  );
  if (bare && !jvm.isInterface) throw mistake(`${bare.name} needs a body, or to be abstract`, nameAt(bare));
}

function requireDistinct(members: readonly Declared[]): void {
  if (members.length < 2) return;
  const signatureOf = ({ name, receiver, parameters, node }: Declared): string => {
    if (node.typeParameters.length > 0 || hasAnnotation(node, 'Deprecated')) return `${node.at.from}`;
    const inputs = parameters.map((each) => `${each.isVararg}${typeText(each.type, 'qualified')}`);
    return [name, receiver && typeText(receiver, 'qualified'), ...inputs].join();
  };
  const repeated = firstRepeated(members, signatureOf);
  if (repeated) throw mistake(`${repeated.name} is declared twice`, nameAt(repeated));
}

const nameAt = ({ node }: Declared): Declared['node']['at'] => ('nameAt' in node && node.nameAt) || node.at;

function checkProperties({ node: { members }, declarations }: SourceClass): void {
  const setUp = members.filter(({ kind }) => kind === 'init' || kind === 'constructor');
  const nodes = [...nodesIn(setUp)];
  const optional = new Set(
    nodes.flatMap((each) => (each.kind === 'if' && !each.otherwise ? each.then.statements : [])),
  );
  const targets = nodes.flatMap((each) => (each.kind === 'assignment' && !optional.has(each) ? [each.target] : []));
  const assigned = new Set(targets.map((target) => (target.kind === 'member' ? target.name : pathOf(target)?.[0])));
  for (const property of declarations.properties) {
    checkProperty(property, assigned.has(property.name));
    // Gson can make an object without running its initialisers.
    if (property.node.initializer?.kind === 'null' && property.node.type) property.initialValue();
  }
}

/** A top-level function or property is checked when it is used. With a modifier it may be a member that was pasted alone. */
export function requireValidTopLevel(member: Callable): void {
  if (!(member instanceof SourceFunction || member instanceof SourceProperty)) return;
  const { file, owner, holder } = member.home;
  if (owner || holder || file.isLibrary) return;
  if (member instanceof SourceProperty) {
    const { modifiers } = member.node;
    if (modifiers.size === 0 || modifiers.has('const')) checkProperty(member, file.source.statements.length > 0);
  }
  // One text may hold several files, each with its own package or private names.
  if (file.source.headers.length > 1 || member.traits.has('private')) return;
  const namesakes = file.declarations.named(member.name, member instanceof SourceProperty ? 'property' : 'function');
  requireNoMistake(() => requireDistinct(namesakes as Declared[]));
}

function checkProperty(property: SourceProperty, isAssigned: boolean): void {
  const { name, modifiers, mutable, initializer, delegate, parameter, type } = property.node;
  if (type) requireTypeArguments(type, property.returnType);
  const isCall = (node: AnyNode): boolean => node.kind === 'call' && !CONSTANT_FUNCTIONS.test(calleeName(node) ?? '');
  if (modifiers.has('const') && (mutable || [...nodesIn(initializer)].some(isCall)))
    throw mistake(`${name} is const, so it must be a val whose value is a constant`, nameAt(property));
  if (modifiers.has('lateinit')) {
    const isUnfit = type?.nullable || (type && hasPrimitiveClass(property.returnType));
    if (!mutable || initializer || isUnfit)
      throw mistake(
        'lateinit is only for a var without an initialiser, of a type that is neither nullable nor primitive',
        nameAt(property),
      );
  } else if (property.isStored && !initializer && !delegate && !parameter && !isAssigned) {
    throw mistake(`The property ${name} must be initialised`, nameAt(property));
  }
}

function checkImplemented(symbol: SourceClass): void {
  const { jvm, node, simpleName } = symbol;
  if (jvm.modifiers & Modifier.abstract || jvm.kind !== 'class' || !isComplete(symbol)) return;
  const ancestors = ancestorsOf(symbol).filter(isPasted);
  if (ancestors.some((each) => each.node.supertypes.some(({ delegate }) => delegate))) return;
  if (ancestors.some(({ declarations }) => declarations.all.some(({ node }) => hasAnnotation(node, 'JvmName')))) return;
  // Kotlin's signatures on the JVM differ in ways that `overrides` does not follow, so a namesake counts.
  const hasNamesake = (name: string, count: number): boolean =>
    ancestors.some((each) =>
      each.jvm.methodsNamed(name).some((one) => !one.isAbstract && one.parameterTypes.length === count),
    );
  const lacking = unimplementedMethods(jvm).find(
    (method) => !hasAbsentParameter(method) && !hasNamesake(method.name, method.parameterTypes.length),
  );
  if (lacking)
    throw mistake(
      `${simpleName} is not abstract, and does not implement ${lacking.owner.simpleName}.${lacking.signature}`,
      node.nameAt ?? node.at,
    );
}

function checkOverrides(symbol: SourceClass): void {
  for (const member of symbol.declarations.all) {
    const { name, node, parameters } = member;
    const isProperty = member instanceof SourceProperty;
    if (name === 'clone' || parameters.some(({ type }) => missingAncestorOf(type))) continue;
    const isOverridable = ({ callable, owner }: Member): boolean =>
      !callable.traits.has('private') && (!isProperty || owner instanceof SourceClass);
    const overridden = overriddenBy(member, symbol, name, isProperty ? 'property' : 'function').filter(isOverridable);
    const same = overridden.find((each) => takesSameTypes(member, each));
    if (!node.modifiers.has('override')) {
      if (same && (isPasted(same.owner) || isFullyDeclared(same.owner.jvm)))
        throw mistake(
          `${name} hides a member of ${same.owner.simpleName}, so it needs the modifier override`,
          nameAt(member),
        );
    } else if (same) checkOverride(member, same);
    else if (overridden.length === 0 && isComplete(symbol)) throw mistake(`${name} overrides nothing`, nameAt(member));
  }
}

/** Overloads may differ in nullability alone. */
function takesSameTypes(member: Declared, { callable, substitution }: Member): boolean {
  if (member.receiver) return false;
  // Beside a Java method, even one that differs in its type arguments would clash on the JVM.
  if (callable.traits.has('java') && !member.parameters.some(({ type }) => hasPrimitiveClass(type))) return true;
  return member.parameters.every(({ type }, index) =>
    areEquivalent(type, substitute(callable.parameters[index].type, substitution)),
  );
}

function checkOverride(member: Declared, { callable, owner, substitution }: Member): void {
  const { traits } = callable;
  const cannot = `${member.name} cannot override ${owner.simpleName}.${callable.name}`;
  const isOpen = owner.jvm.isInterface || ['open', 'abstract', 'override'].some((word) => traits.has(word));
  if (isPasted(owner) && (!isOpen || traits.has('final')) && !mayBeOpened(owner))
    throw mistake(`${cannot}, which is not open`, nameAt(member));
  if (member.traits.has('private')) throw mistake(`${cannot}: it is private`, nameAt(member));
  const isVar = (each: Callable): boolean => each instanceof SourceProperty && each.node.mutable;
  if (member instanceof SourceProperty && isVar(callable) && !isVar(member))
    throw mistake(`${cannot}, which is a var`, nameAt(member));
  const isSpelled = member instanceof SourceProperty ? member.node.type : member.declaredType;
  const wanted = substitute(callable.returnType, substitution);
  if (isSpelled && isPlainType(member.returnType) && isPlainType(wanted) && !isSubtype(member.returnType, wanted))
    throw mistake(`${cannot}: it gives ${typeText(member.returnType)}, not ${typeText(wanted)}`, nameAt(member));
}
