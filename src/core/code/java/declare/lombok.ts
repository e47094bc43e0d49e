import { Modifier } from '../../../jvm/modifiers.ts';
import type { Scope } from '../scope.ts';
import type { Syntax } from '../syntax.ts';
import { elementsOf } from './annotations.ts';
import * as write from './lombok-members.ts';

const LOGGERS: Readonly<Record<string, (className: string) => string>> = {
  Slf4j: (name) => `org.slf4j.Logger log = org.slf4j.LoggerFactory.getLogger(${name}.class)`,
  Log: (name) => `java.util.logging.Logger log = java.util.logging.Logger.getLogger(${name}.class.getName())`,
};

function annotationNamed(declaration: Syntax, name: string): Syntax | undefined {
  return declaration.annotations.find(
    (each) => each.field('name').text.replace(/^lombok\.([a-z0-9]+\.)*/, '') === name,
  );
}

const option = (annotation: Syntax | undefined, name: string): string | undefined =>
  annotation && elementsOf(annotation).get(name)?.text;

/** `@Value` makes fields private and final. */
export function lombokFieldModifiers(classNode: Syntax, field: Syntax): number {
  const words = field.modifierWords;
  if (!annotationNamed(classNode, 'Value') || words.includes('static')) return 0;
  const hasAccess = ['public', 'protected', 'private'].some((word) => words.includes(word));
  return (hasAccess ? 0 : Modifier.private) | (annotationNamed(field, 'NonFinal') ? 0 : Modifier.final);
}

export function movesInitializerToBuilder(field: Syntax): boolean {
  return annotationNamed(field, 'Builder.Default') !== undefined;
}

/** The members that Lombok would add to a class. They are written as Java, parsed, and placed at the class's name. */
export function lombokMembers(node: Syntax, scope: Scope): Syntax[] {
  if (node.type !== 'class_declaration' && node.type !== 'enum_declaration' && node.type !== 'record_declaration')
    return [];
  const body = node.optional('body');
  const name = node.optional('name');
  if (!body || !name) return [];
  const members = [...body.children, ...(body.child('enum_body_declarations')?.children ?? [])];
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
      isFinal: field.modifierWords.includes('final') || (lombokFieldModifiers(node, field) & Modifier.final) !== 0,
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
    return [
      ...(isWanted('Getter', 'Data', 'Value') && !declaresMethod(members, getter, 0)
        ? [write.getter(property, getter)]
        : []),
      ...(isWanted('Setter', 'Data') && !property.isFinal && !declaresMethod(members, setter, 1)
        ? [write.setter(shape, property, setter, chains)]
        : []),
    ];
  });
}

function creators(node: Syntax, shape: write.ClassShape<Property>, members: readonly Syntax[]): string[] {
  const has = (name: string): boolean => annotationNamed(node, name) !== undefined;
  const own = shape.properties.filter(({ isStatic }) => !isStatic);
  const all = own.filter(({ isFinal, isInitialized }) => !(isFinal && isInitialized));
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
  if (isImplied && (has('Builder') || has('Value'))) text.push(write.constructor(shape, all));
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
