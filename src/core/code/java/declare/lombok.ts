import { Modifier, modifiersOf } from '../../../jvm/modifiers.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { elementsOf } from './annotations.ts';
import * as write from './lombok-members.ts';

const slf4jLogger = (name: string): string => `org.slf4j.Logger log = org.slf4j.LoggerFactory.getLogger(${name}.class)`;

const LOGGERS: Readonly<Record<string, (className: string) => string>> = {
  Slf4j: slf4jLogger,
  // Log4j's logging methods have the same shapes.
  Log4j2: slf4jLogger,
  Log: (name) => `java.util.logging.Logger log = java.util.logging.Logger.getLogger(${name}.class.getName())`,
};

function annotationNamed(declaration: Syntax, name: string): Syntax | undefined {
  return declaration.annotations.find(
    (each) => each.field('name').text.replace(/^lombok\.([a-z0-9]+\.)*/, '') === name,
  );
}

const option = (annotation: Syntax | undefined, name: string): string | undefined =>
  annotation && elementsOf(annotation).get(name)?.text;

const ACCESS_WORDS = ['public', 'protected', 'private'];

/** What `@Value`, `@FieldDefaults` and `@UtilityClass` add to a field or method. */
export function lombokModifiers(classNode: Syntax, member: Syntax): number {
  if (annotationNamed(classNode, 'UtilityClass')) return Modifier.static;
  const words = member.modifierWords;
  if (member.type !== 'field_declaration' || words.includes('static')) return 0;
  const isValue = annotationNamed(classNode, 'Value') !== undefined;
  const defaults = annotationNamed(classNode, 'FieldDefaults');
  const level = option(defaults, 'level')?.toLowerCase() ?? (isValue ? 'private' : '');
  const hasAccess = ACCESS_WORDS.some((word) => words.includes(word));
  const access = hasAccess ? 0 : modifiersOf(ACCESS_WORDS.filter((word) => level.endsWith(word)));
  const isFinal = (isValue || option(defaults, 'makeFinal') === 'true') && !annotationNamed(member, 'NonFinal');
  return access | (isFinal ? Modifier.final : 0);
}

export function movesInitializerToBuilder(field: Syntax): boolean {
  return annotationNamed(field, 'Builder.Default') !== undefined;
}

/** The members that Lombok would add to a class. They are written as Java, parsed, and placed at the class's name. */
export function lombokMembers(node: Syntax, members: readonly Syntax[], scope: Scope): Syntax[] {
  if (node.type !== 'class_declaration' && node.type !== 'enum_declaration' && node.type !== 'record_declaration')
    return [];
  const name = node.optional('name');
  if (!name) return [];
  const shape = shapeOf(node, members);
  const text = [
    ...accessors(node, shape, members),
    ...creators(node, shape, members),
    ...objectMethods(node, shape, members),
  ];
  for (const [annotation, declare] of Object.entries(LOGGERS)) {
    if (annotationNamed(node, annotation)) text.push(`private static final ${declare(name.text)};`);
  }
  if (text.length === 0) return [];
  const { root } = scope.file.parse({ name: name.at.file, text: `class ${name.text} { ${text.join('\n')} }` }, name.at);
  return root.children[0]?.optional('body')?.children ?? [];
}

interface Property extends write.Property {
  readonly node: Syntax;
}

function shapeOf(node: Syntax, members: readonly Syntax[]): write.ClassShape<Property> {
  const declarations = [
    ...(node.optional('parameters')?.children ?? []),
    ...members.filter(({ type }) => type === 'field_declaration'),
  ];
  const properties = declarations.flatMap((field) =>
    (field.type === 'formal_parameter' ? [field] : field.fields('declarator')).map((declarator) => ({
      node: field,
      name: declarator.field('name').text,
      type: field.field('type').text + (declarator.optional('dimensions')?.text ?? ''),
      isStatic: field.modifierWords.includes('static'),
      isFinal: field.modifierWords.includes('final') || (lombokModifiers(node, field) & Modifier.final) !== 0,
      isNonNull: annotationNamed(field, 'NonNull') !== undefined,
      isInitialized: declarator.optional('value') !== undefined && !movesInitializerToBuilder(field),
      builderDefault: movesInitializerToBuilder(field) ? declarator.optional('value')?.text : undefined,
    })),
  );
  const variables = node.child('type_parameters');
  const typeArguments = variables
    ? `<${variables.children.map((each) => each.child('type_identifier')?.text).join(', ')}>`
    : '';
  return { name: node.field('name').text, typeParameters: variables?.text ?? '', typeArguments, properties };
}

function declaresMethod(members: readonly Syntax[], name: string, arity: number): boolean {
  return members.some(
    (each) =>
      each.type === 'method_declaration' &&
      each.field('name').text === name &&
      each.field('parameters').children.length === arity,
  );
}

function accessors(node: Syntax, shape: write.ClassShape<Property>, members: readonly Syntax[]): string[] {
  return shape.properties.flatMap((property) => {
    const isWanted = (own: string, ...bundles: string[]): boolean => {
      const onField = annotationNamed(property.node, own);
      if (onField) return !onField.text.includes('NONE');
      return !property.isStatic && [own, ...bundles].some((name) => annotationNamed(node, name));
    };
    const settings = annotationNamed(property.node, 'Accessors') ?? annotationNamed(node, 'Accessors');
    const fluent = option(settings, 'fluent') === 'true';
    const chains = (option(settings, 'chain') ?? String(fluent)) === 'true';
    const { getter, setter } = write.accessorNames(property, fluent);
    const text: string[] = [];
    if (isWanted('Getter', 'Data', 'Value') && !declaresMethod(members, getter, 0))
      text.push(write.getter(property, getter));
    if (isWanted('Setter', 'Data') && !property.isFinal && !declaresMethod(members, setter, 1)) {
      text.push(write.setter(shape, property, setter, chains));
    }
    if (isWanted('With')) text.push(write.wither(shape, assignable(shape), property));
    return text;
  });
}

/** What a constructor of all arguments takes. */
function assignable({ properties }: write.ClassShape<Property>): Property[] {
  return properties.filter(({ isStatic, isFinal, isInitialized }) => !isStatic && !(isFinal && isInitialized));
}

function creators(node: Syntax, shape: write.ClassShape<Property>, members: readonly Syntax[]): string[] {
  const has = (name: string): boolean => annotationNamed(node, name) !== undefined;
  const own = shape.properties.filter(({ isStatic }) => !isStatic);
  const all = assignable(shape);
  const required = own.filter(({ isFinal, isNonNull, isInitialized }) => (isFinal || isNonNull) && !isInitialized);
  const asked = Object.entries({
    NoArgsConstructor: [],
    RequiredArgsConstructor: required,
    AllArgsConstructor: all,
  }).filter(([name]) => has(name));
  const text = asked.map(([name, properties]) =>
    write.constructor(shape, properties, option(annotationNamed(node, name), 'staticName')),
  );
  const isImplied =
    asked.length === 0 &&
    node.type !== 'record_declaration' &&
    !members.some(({ type }) => type === 'constructor_declaration');
  // Its builder is not written, but its constructor takes the place of the default one, so Gson runs no initialiser.
  if (has('SuperBuilder'))
    text.push(`protected ${shape.name}(${shape.name}Builder builder) {} interface ${shape.name}Builder {}`);
  else if (isImplied && (has('Builder') || has('Value'))) text.push(write.constructor(shape, all));
  else if (isImplied && has('Data')) text.push(write.constructor(shape, required));
  if (has('Builder'))
    text.push(write.builder(shape, all, option(annotationNamed(node, 'Builder'), 'toBuilder') === 'true'));
  return text;
}

function objectMethods(node: Syntax, shape: write.ClassShape<Property>, members: readonly Syntax[]): string[] {
  const choose = (name: string): { properties: Property[]; callsSuper: boolean } | undefined => {
    const annotation = annotationNamed(node, name);
    if (!annotation && !annotationNamed(node, 'Data') && !annotationNamed(node, 'Value')) return undefined;
    const onlyMarked = option(annotation, 'onlyExplicitlyIncluded') === 'true';
    const isIncluded = (property: Property): boolean => {
      const isListedIn = (list: string): boolean | undefined =>
        option(annotation, list)?.includes(`"${property.name}"`);
      if (property.isStatic || annotationNamed(property.node, `${name}.Exclude`) || isListedIn('exclude')) return false;
      return onlyMarked ? annotationNamed(property.node, `${name}.Include`) !== undefined : (isListedIn('of') ?? true);
    };
    return { properties: shape.properties.filter(isIncluded), callsSuper: option(annotation, 'callSuper') === 'true' };
  };
  const text: string[] = [];
  const shown = choose('ToString');
  if (shown && !declaresMethod(members, 'toString', 0))
    text.push(write.toStringMethod(shape, shown.properties, shown.callsSuper));
  const compared = choose('EqualsAndHashCode');
  if (compared && !declaresMethod(members, 'equals', 1) && !declaresMethod(members, 'hashCode', 0)) {
    const kept = compared.properties.filter((property) => !property.node.modifierWords.includes('transient'));
    text.push(write.equalsAndHashCode(shape, kept, compared.callsSuper));
  }
  return text;
}
