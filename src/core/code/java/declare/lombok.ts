import { cached } from '../../../common/lazy.ts';
import { Modifier, modifiersOf } from '../../../jvm/modifiers.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { elementsOf } from './annotations.ts';
import {
  builder,
  type BuilderProperty,
  canBeBuilt,
  type Part,
  superBuilder,
  type WrittenBuilder,
} from './lombok-builders.ts';
import { isConfigured } from './lombok-config.ts';
import * as write from './lombok-members.ts';

const slf4jLogger = (name: string): string => `org.slf4j.Logger log = org.slf4j.LoggerFactory.getLogger(${name}.class)`;

const LOGGERS: Readonly<Record<string, (className: string) => string>> = {
  Slf4j: slf4jLogger,
  // Log4j's logging methods have the same shapes.
  Log4j2: slf4jLogger,
  Log: (name) => `java.util.logging.Logger log = java.util.logging.Logger.getLogger(${name}.class.getName())`,
};

const annotationsByName = new WeakMap<Syntax, Map<string, Syntax>>();

/** Other libraries have a `@Builder` and a `@Value` too. A snippet may leave its imports out. */
function annotationNamed(declaration: Syntax, name: string, scope: Scope): Syntax | undefined {
  const list = (): Map<string, Syntax> =>
    new Map(
      declaration.annotations.map((each) => [fullNameOf(each, scope).replace(/^lombok\.([a-z0-9]+\.)*/, ''), each]),
    );
  return cached(annotationsByName, declaration, list).get(name);
}

function fullNameOf(annotation: Syntax, { imports }: Scope): string {
  return annotation.field('name').text.replace(/^\w+/, (first) => imports.importedAs(first) ?? first);
}

/** Lombok heeds those of other libraries too, but not Bean Validation's `@NotNull`. */
const NON_NULL = /(^|\.)Non[Nn]ull$|^org\.jetbrains\.annotations\.NotNull$/;

const option = (annotation: Syntax | undefined, name: string): string | undefined =>
  annotation && elementsOf(annotation).get(name)?.text;

/** A class's annotations leave such a field alone. */
const isPassedOver = (fieldName: string): boolean => fieldName.startsWith('$');

const ACCESS_WORDS = ['public', 'protected', 'private'];

/** The keyword for an `AccessLevel`. It is empty for that of the package. */
const accessWordOf = (level = 'public'): string =>
  ACCESS_WORDS.find((word) => level.toLowerCase().endsWith(word)) ?? '';

/** What `@Value`, `@FieldDefaults`, `@UtilityClass` and `lombok.config` add to a field or method. */
export function lombokModifiers(classNode: Syntax, member: Syntax, scope: Scope): number {
  if (annotationNamed(classNode, 'UtilityClass', scope)) return Modifier.static;
  const words = member.modifierWords;
  if (member.type !== 'field_declaration' || words.includes('static')) return 0;
  if (member.fields('declarator').every((each) => isPassedOver(each.field('name').text))) return 0;
  const defaults = annotationNamed(classNode, 'FieldDefaults', scope);
  // As Lombok 1.18.24 does it, whatever its manual says: `@FieldDefaults` overrules `@Value` wholly, and the configuration by key.
  const isValue = !defaults && annotationNamed(classNode, 'Value', scope) !== undefined;
  const isDefault = (key: string): boolean => isValue || isConfigured(`fieldDefaults.${key}`, member.at.file);
  const level = option(defaults, 'level') ?? (isDefault('defaultPrivate') ? 'private' : '');
  const hasAccess =
    ACCESS_WORDS.some((word) => words.includes(word)) || annotationNamed(member, 'PackagePrivate', scope);
  const access = hasAccess ? 0 : modifiersOf([accessWordOf(level)]);
  const isFinal = (option(defaults, 'makeFinal') ?? String(isDefault('defaultFinal'))) === 'true';
  return access | (isFinal && !annotationNamed(member, 'NonFinal', scope) ? Modifier.final : 0);
}

export function lombokClassModifiers(node: Syntax, outer: Syntax | undefined, scope: Scope): number {
  const isValue = annotationNamed(node, 'Value', scope) && !annotationNamed(node, 'NonFinal', scope);
  const isStatic = outer && annotationNamed(outer, 'UtilityClass', scope);
  return (
    (isValue || annotationNamed(node, 'UtilityClass', scope) ? Modifier.final : 0) | (isStatic ? Modifier.static : 0)
  );
}

export function movesInitializerToBuilder(classNode: Syntax, field: Syntax, scope: Scope): boolean {
  const hasBuilder = ['Builder', 'SuperBuilder'].some((name) => annotationNamed(classNode, name, scope));
  return hasBuilder && annotationNamed(field, 'Builder.Default', scope) !== undefined;
}

/** Such a field becomes an `AtomicReference`, and its getter runs the initialiser. */
export function isLazyField(field: Syntax, scope: Scope): boolean {
  return option(annotationNamed(field, 'Getter', scope), 'lazy') === 'true';
}

/** The class that Lombok adds to. */
interface Subject {
  readonly node: Syntax;
  readonly members: readonly Syntax[];
  readonly shape: write.ClassShape<Property>;
  readonly scope: Scope;
  /** One of Lombok's annotations, on the class or else on the given declaration. */
  find(annotation: string, on?: Syntax): Syntax | undefined;
}

/** A class's members with those that Lombok would add. These are written as Java, parsed, and placed at the class's name. */
export function withLombokMembers(node: Syntax, members: readonly Syntax[], scope: Scope): readonly Syntax[] {
  const name = node.optional('name');
  if (!name || !/^(class|enum|record)_declaration$/.test(node.type)) return members;
  const parsed = (text: readonly string[]): readonly Syntax[] => parsedAt(name, text, scope);
  const shape = shapeOf(node, members, scope);
  const find: Subject['find'] = (annotation, on = node) => annotationNamed(on, annotation, scope);
  const subject = { node, members, shape, scope, find };
  const text = [...accessors(subject), ...creators(subject), ...objectMethods(subject)];
  for (const [annotation, declare] of Object.entries(LOGGERS)) {
    if (find(annotation)) text.push(`private static final ${declare(name.text)};`);
  }
  if (find('FieldNameConstants')?.type === 'marker_annotation') text.push(fieldNames(subject));
  const needsLock = (member: Syntax): boolean =>
    find('Synchronized', member)?.type === 'marker_annotation' && !member.modifierWords.includes('static');
  const hasLock =
    node.type === 'class_declaration' &&
    members.some(needsLock) &&
    !shape.properties.some((each) => each.name === '$lock');
  const lock = parsed(hasLock ? ['private final Object $lock = new Object[0];'] : []);
  const own = members.map((member) => withNullChecks(member, scope));
  return buildersOf(subject).reduce((all, each) => withBuilder(all, each, parsed), [...lock, ...own, ...parsed(text)]);
}

/** Each run declares a class anew, but what is written for it seldom changes. */
const trees = new WeakMap<Syntax, Map<string, readonly Syntax[]>>();

/** The members of a class, all of whose nodes stand at a name. */
function parsedAt(name: Syntax, members: readonly string[], scope: Scope): readonly Syntax[] {
  if (members.length === 0) return [];
  const text = `class ${name.text} { ${members.join('\n')} }`;
  const parse = (): readonly Syntax[] =>
    scope.file.parse({ name: name.at.file, text }, name.at).root.children[0]?.optional('body')?.children ?? [];
  const byText = cached(trees, name, () => new Map());
  return cached(byText, text, parse);
}

/** Only Lombok's own `@NonNull` on a parameter gives a check. */
function withNullChecks(member: Syntax, scope: Scope): Syntax {
  const body = member.optional('body');
  const isMarked = (parameter: Syntax): boolean =>
    parameter.annotations.some(
      ({ text }) => text === '@lombok.NonNull' || (text === '@NonNull' && scope.imports.brings('lombok', 'NonNull')),
    );
  const marked = member.optional('parameters')?.childrenOfType('formal_parameter').filter(isMarked) ?? [];
  if (!body || marked.length === 0 || !/^(method|constructor)_/.test(member.type)) return member;
  const statements = (): Syntax[] => {
    const checks = marked.flatMap((each) => {
      const check = write.nullCheck({ name: each.field('name').text, type: each.field('type').text });
      return parsedAt(each.field('name'), [`{ ${check} }`], scope)[0].children;
    });
    return body.children.toSpliced(body.child('explicit_constructor_invocation') ? 1 : 0, 0, ...checks);
  };
  return member.with(member.children.map((child) => (child === body ? body.with(statements) : child)));
}

function fieldNames({ shape, find }: Subject): string {
  const isNamed = ({ name, isStatic, node }: Property): boolean =>
    find('FieldNameConstants.Include', node) !== undefined ||
    !(isStatic || isPassedOver(name) || find('FieldNameConstants.Exclude', node));
  const constants = shape.properties
    .filter(isNamed)
    .map(({ name }) => `public static final String ${name} = "${name}";`);
  return `public static final class Fields { ${constants.join(' ')} }`;
}

function buildersOf({ node, shape, members, scope, find }: Subject): WrittenBuilder[] {
  const type = shape.name + shape.typeArguments;
  return [node, ...members.filter((each) => /^(method|constructor)_declaration$/.test(each.type))].flatMap((each) => {
    const isSuper = find('SuperBuilder', each);
    const annotation = isSuper ?? find('Builder', each);
    if (!annotation) return [];
    const parameters = (): Syntax[] => each.field('parameters').childrenOfType('formal_parameter');
    const properties =
      each === node ? assignable(shape) : parameters().flatMap((one) => propertiesOf(node, one, scope));
    const plan = { properties, option: (name: string) => option(annotation, name)?.replaceAll('"', '') };
    const parent = node.child('superclass')?.children[0].text;
    if (isSuper) return superBuilder(shape, plan, parent, node.modifierWords.includes('abstract'));
    if (!properties.every(canBeBuilt)) return [];
    if (each.type !== 'method_declaration') return builder(shape, plan, { type, call: `new ${type}` });
    const maker = { type: each.field('type').text, call: `${shape.name}.${each.field('name').text}` };
    const isPlain = each.modifierWords.includes('static') && !each.child('type_parameters');
    return isPlain ? builder({ ...shape, typeParameters: '', typeArguments: '' }, plan, maker) : [];
  });
}

/** Lombok adds to a builder that the user has begun what that lacks. */
function withBuilder(
  members: readonly Syntax[],
  { className, header, parts, outer }: WrittenBuilder,
  parsed: (text: readonly string[]) => readonly Syntax[],
): Syntax[] {
  const lacking = (present: readonly Syntax[], wanted: readonly Part[]): string[] => {
    const names = present.flatMap((each) =>
      each.type === 'method_declaration'
        ? `${each.field('name').text}(`
        : each.fields('declarator').map((one) => one.field('name').text),
    );
    return wanted.flatMap(([name, text]) => (names.includes(name) ? [] : text));
  };
  const begun = members.find((each) => each.type === 'class_declaration' && each.field('name').text === className);
  const body = begun?.field('body');
  const [written] = parsed([`${header} { ${lacking(body?.children ?? [], parts).join('\n')} }`]);
  if (!written) return [...members];
  const completed = (child: Syntax): Syntax =>
    child === body ? body.with([...body.children, ...written.field('body').children]) : child;
  return [
    ...members.filter((each) => each !== begun),
    begun?.with(begun.children.map(completed)) ?? written,
    ...parsed(lacking(members, outer)),
  ];
}

interface Property extends BuilderProperty {
  readonly node: Syntax;
}

function shapeOf(node: Syntax, members: readonly Syntax[], scope: Scope): write.ClassShape<Property> {
  const declarations = [
    ...(node.optional('parameters')?.children ?? []),
    ...members.filter(({ type }) => type === 'field_declaration'),
  ];
  const properties = declarations.flatMap((field) => propertiesOf(node, field, scope));
  const variables = node.child('type_parameters');
  const typeArguments = variables
    ? `<${variables.children.map((each) => each.child('type_identifier')?.text).join(', ')}>`
    : '';
  return { name: node.field('name').text, typeParameters: variables?.text ?? '', typeArguments, properties };
}

/** @param field A field's declaration, or a parameter. */
function propertiesOf(node: Syntax, field: Syntax, scope: Scope): Property[] {
  const singular = annotationNamed(field, 'Singular', scope);
  const isDefault = movesInitializerToBuilder(node, field, scope);
  const prefixes =
    field.type === 'field_declaration' ? option(accessorSettings(node, field, scope), 'prefix') : undefined;
  return (field.type === 'formal_parameter' ? [field] : field.fields('declarator')).map((declarator) => ({
    node: field,
    name: declarator.field('name').text,
    stem: withoutPrefix(declarator.field('name').text, prefixes),
    type: field.field('type').text + (declarator.optional('dimensions')?.text ?? ''),
    isStatic: field.modifierWords.includes('static'),
    isFinal: field.modifierWords.includes('final') || (lombokModifiers(node, field, scope) & Modifier.final) !== 0,
    isNonNull: field.annotations.some((each) => NON_NULL.test(fullNameOf(each, scope))),
    isInitialized: declarator.optional('value') !== undefined && !isDefault,
    builderDefault: isDefault ? declarator.optional('value')?.text : undefined,
    lazyValue: isLazyField(field, scope) ? declarator.optional('value')?.text : undefined,
    singular: singular && (option(singular, 'value')?.slice(1, -1) ?? ''),
  }));
}

const accessorSettings = (node: Syntax, field: Syntax, scope: Scope): Syntax | undefined =>
  annotationNamed(field, 'Accessors', scope) ?? annotationNamed(node, 'Accessors', scope);

/** A prefix that ends in a letter counts only before a capital. */
function withoutPrefix(name: string, listed = ''): string {
  const fits = (prefix: string): boolean =>
    name.startsWith(prefix) && name !== prefix && !(/[a-z]$/i.test(prefix) && /[a-z]/.test(name[prefix.length]));
  const prefix = Array.from(listed.matchAll(/"([^"]*)"/g), ([, each]) => each).find(fits);
  return prefix ? name[prefix.length].toLowerCase() + name.slice(prefix.length + 1) : name;
}

function declaresMethod(members: readonly Syntax[], name: string, arity: number): boolean {
  const namesakes = members.filter((each) => each.type === 'method_declaration' && each.field('name').text === name);
  return namesakes.some((each) => each.field('parameters').children.length === arity);
}

function accessors({ node, shape, members, scope, find }: Subject): string[] {
  return shape.properties.flatMap((property) => {
    const isWanted = (own: string, ...bundles: string[]): boolean => {
      const onField = find(own, property.node);
      if (onField) return !onField.text.includes('NONE');
      if (find(own)?.text.includes('NONE') || isPassedOver(property.name)) return false;
      return !property.isStatic && [own, ...bundles].some((name) => find(name));
    };
    const settings = accessorSettings(node, property.node, scope);
    const accessOf = (own: string): string => accessWordOf(option(find(own, property.node) ?? find(own), 'value'));
    const isOn = (key: string, fallback: boolean): boolean =>
      (option(settings, key) ?? String(fallback || isConfigured(`accessors.${key}`, node.at.file))) === 'true';
    const fluent = isOn('fluent', false);
    const chains = isOn('chain', fluent);
    const { getter, setter } = write.accessorNames(property, fluent);
    const text: string[] = [];
    if (isWanted('Getter', 'Data', 'Value') && !declaresMethod(members, getter, 0))
      text.push(write.getter(property, getter, accessOf('Getter')));
    if (isWanted('Setter', 'Data') && !property.isFinal && !declaresMethod(members, setter, 1)) {
      text.push(write.setter(shape, property, setter, accessOf('Setter'), chains));
    }
    if (isWanted('With')) text.push(write.wither(shape, assignable(shape), property));
    return text;
  });
}

/** What a constructor of all arguments takes. */
function assignable({ properties }: write.ClassShape<Property>): Property[] {
  return properties.filter(
    ({ name, isStatic, isFinal, isInitialized }) => !isStatic && !isPassedOver(name) && !(isFinal && isInitialized),
  );
}

function creators({ node, shape, members, find }: Subject): string[] {
  const all = assignable(shape);
  const required = all.filter(({ isFinal, isNonNull, isInitialized }) => (isFinal || isNonNull) && !isInitialized);
  const asked = Object.entries({ NoArgsConstructor: [], RequiredArgsConstructor: required, AllArgsConstructor: all })
    .filter(([name]) => find(name))
    .map(([name, properties]): write.Creator | undefined => {
      const level = option(find(name), 'access');
      if (level?.toLowerCase().endsWith('none')) return undefined;
      return { properties, access: accessWordOf(level), factoryName: option(find(name), 'staticName') };
    });
  const written = members.filter((each) => each.type === 'constructor_declaration' && !find('Tolerate', each));
  const bundle = find('Value') ?? find('Data');
  const made = asked.filter((creator) => creator !== undefined);
  if (asked.length + written.length === 0 && node.type !== 'record_declaration' && !find('SuperBuilder')) {
    const factoryName = option(bundle, 'staticConstructor');
    if (find('Builder')) made.push({ properties: all, access: '' });
    else if (bundle) made.push({ properties: find('Value') ? all : required, access: 'public', factoryName });
  }
  const hasPlain =
    made.some(({ properties }) => properties.length === 0) ||
    written.some((each) => each.field('parameters').children.length === 0);
  const mayGetPlain = bundle && asked.length === 0 && !hasPlain && !node.child('superclass');
  if (mayGetPlain && isConfigured('noArgsConstructor.extraPrivate', node.at.file))
    made.push({ properties: [], access: 'private' });
  return made.map((creator) => write.constructor(shape, creator));
}

function objectMethods({ node, shape, members, find }: Subject): string[] {
  const choose = (name: string): { properties: Property[]; callsSuper: boolean } | undefined => {
    const annotation = find(name);
    if (!annotation && !find('Data') && !find('Value')) return undefined;
    const onlyMarked = option(annotation, 'onlyExplicitlyIncluded') === 'true';
    const isIncluded = (property: Property): boolean => {
      const isListedIn = (list: string): boolean | undefined =>
        option(annotation, list)?.includes(`"${property.name}"`);
      if (property.isStatic || find(`${name}.Exclude`, property.node) || isListedIn('exclude')) return false;
      return onlyMarked
        ? find(`${name}.Include`, property.node) !== undefined
        : (isListedIn('of') ?? !isPassedOver(property.name));
    };
    const usesGetters = option(annotation, 'doNotUseGetters') !== 'true';
    const throughGetter = (property: Property): Property => {
      const { getter } = write.accessorNames(property, false);
      return usesGetters && declaresMethod(members, getter, 0) ? { ...property, readAs: `${getter}()` } : property;
    };
    const included = (each: Syntax): Syntax | undefined => find(`${name}.Include`, each);
    const methods = members.filter((each) => each.type === 'method_declaration' && included(each)).map(asProperty);
    const fields = shape.properties.filter(
      (each) => isIncluded(each) && !methods.some((method) => method.name === each.name),
    );
    const rankOf = ({ node: each }: Property): number => Number(option(included(each), 'rank') ?? 0);
    const properties = [...fields.map(throughGetter), ...methods]
      .map((each) => ({ ...each, stem: option(included(each.node), 'name')?.slice(1, -1) ?? each.name }))
      .sort((one, other) => rankOf(other) - rankOf(one) || one.node.at.from - other.node.at.from);
    return { properties, callsSuper: option(annotation, 'callSuper') === 'true' };
  };
  const text: string[] = [];
  const shown = choose('ToString');
  const hasNames = option(find('ToString'), 'includeFieldNames') !== 'false';
  if (shown && !declaresMethod(members, 'toString', 0))
    text.push(write.toStringMethod(shape, shown, hasNames, node.type === 'enum_declaration'));
  const compared = choose('EqualsAndHashCode');
  if (compared && !declaresMethod(members, 'equals', 1) && !declaresMethod(members, 'hashCode', 0)) {
    const kept = compared.properties.filter((property) => !property.node.modifierWords.includes('transient'));
    text.push(write.equalsAndHashCode(shape, { ...compared, properties: kept }));
  }
  return text;
}

function asProperty(method: Syntax): Property {
  const name = method.field('name').text;
  return { node: method, name, stem: name, type: method.field('type').text, readAs: `${name}()` };
}
