// Java source for the builders of `@Builder` and `@SuperBuilder`.
import { capitalized } from '../../../common/words.ts';
import { singularOf } from '../../text.ts';
import { type ClassShape, defaultOf, type Property, store } from './lombok-members.ts';

export interface BuilderProperty extends Property {
  /** With `@Singular`: the name of the method that adds one element, or empty to derive it. */
  readonly singular?: string;
}

export interface BuilderPlan {
  readonly properties: readonly BuilderProperty[];
  /** The annotation's, without quotes. */
  option(name: string): string | undefined;
}

/** A member, and the name under which a class that the user has begun would have it already. */
export type Part = readonly [name: string, text: string];

export interface WrittenBuilder {
  readonly className: string;
  readonly header: string;
  readonly parts: readonly Part[];
  /** For the class around it. */
  readonly outer: readonly Part[];
}

/** What a `@Singular` of each type is gathered in, and how that is closed. */
const GATHERED: Readonly<Record<string, readonly [string, string] | undefined>> = {
  List: ['ArrayList', 'List'],
  Collection: ['ArrayList', 'List'],
  Iterable: ['ArrayList', 'List'],
  Set: ['LinkedHashSet', 'Set'],
  Map: ['LinkedHashMap', 'Map'],
};

function gatheringOf({ type }: Property): { impl: string; kind: string; elements: string[] } | undefined {
  const [, raw = '', inside = ''] = /^(?:java\.util\.)?(\w+)\s*<([^?]*)>$/.exec(type) ?? [];
  const [impl, kind] = GATHERED[raw] ?? [];
  const elements = kind === 'Map' ? (/^([^<,]+),(.+)$/.exec(inside)?.slice(1) ?? []) : [inside];
  return impl && kind && elements.length > 0 ? { impl, kind, elements } : undefined;
}

/** A collection of another kind gets no builder, and a call of that is refused. */
export const canBeBuilt = (each: BuilderProperty): boolean => each.singular === undefined || !!gatheringOf(each);

const setterName = (plan: BuilderPlan, name: string): string => {
  const prefix = plan.option('setterPrefix');
  return prefix ? prefix + capitalized(name) : name;
};

function partsFor(plan: BuilderPlan, property: BuilderProperty, self: string, end: string): Part[] {
  const { stem, type, builderDefault, singular } = property;
  const method = (name: string, parameters: string, body: string): Part => [
    `${name}(`,
    `public ${self} ${name}(${parameters}) { ${body} return ${end}; }`,
  ];
  const field = (name: string, of: string): Part => [name, `private ${of} ${name};`];
  const gathering = singular === undefined ? undefined : gatheringOf(property);
  if (gathering) {
    const { impl, kind, elements } = gathering;
    const start = `if (this.${stem} == null) this.${stem} = new java.util.${impl}<>();`;
    const [add, all] = kind === 'Map' ? ['put', 'Map'] : ['add', 'Collection'];
    const wildcards = elements.map((each) => `? extends ${each}`).join();
    // A call by a name that `singularOf` misses is refused.
    return [
      field(stem, `java.util.${impl}<${elements.join()}>`),
      method(
        setterName(plan, singular || singularOf(stem)),
        elements.map((each, index) => `${each} $${index}`).join(),
        `${start} this.${stem}.${add}(${elements.map((_, index) => `$${index}`).join()});`,
      ),
      method(
        setterName(plan, stem),
        `java.util.${all}<${wildcards}> $all`,
        `if ($all == null) throw new NullPointerException("${stem} cannot be null"); ${start} this.${stem}.${add}All($all);`,
      ),
      method(`clear${capitalized(stem)}`, '', `if (this.${stem} != null) this.${stem}.clear();`),
    ];
  }
  const stored = builderDefault ? `${stem}$value` : stem;
  const mark = builderDefault ? `this.${stem}$set = true;` : '';
  return [
    ...(builderDefault ? [field(`${stem}$set`, 'boolean')] : []),
    field(stored, type),
    method(setterName(plan, stem), `${type} $value`, `this.${stored} = $value; ${mark}`),
  ];
}

/** Declares a variable of the property's name, with what a builder holds for it. */
function taken(property: BuilderProperty, builder: string): string {
  const { name, stem, type, builderDefault, singular } = property;
  const held = `${builder}.${stem}`;
  const start = `${type} ${name};`;
  const { impl, kind } = (singular !== undefined && gatheringOf(property)) || {};
  if (!kind)
    return builderDefault
      ? `${start} if (${held}$set) ${name} = ${held}$value; else ${name} = ${defaultOf(property)};`
      : `${start} ${name} = ${held};`;
  return `${start} if (${held} == null || ${held}.isEmpty()) ${name} = java.util.Collections.empty${kind}();
    else ${name} = java.util.Collections.unmodifiable${kind}(new java.util.${impl}<>(${held}));`;
}

const copied = (plan: BuilderPlan, from: string, to: string): string =>
  plan.properties
    .map(({ name, stem, singular }) => {
      const guard = singular === undefined ? '' : `if (${from}.${name} != null)`;
      return `${guard} ${to}.${setterName(plan, stem)}(${from}.${name});`;
    })
    .join(' ');

/** @param maker The type that is built, and the constructor or static method that is called for it. */
export function builder(shape: ClassShape, plan: BuilderPlan, maker: { type: string; call: string }): WrittenBuilder {
  const { typeParameters, typeArguments } = shape;
  const className = plan.option('builderClassName') ?? `${capitalized(maker.type.replace(/<.*/s, ''))}Builder`;
  const self = className + typeArguments;
  const [start, finish] = [plan.option('builderMethodName') ?? 'builder', plan.option('buildMethodName') ?? 'build'];
  const build = `public ${maker.type} ${finish}() { ${plan.properties.map((each) => taken(each, 'this')).join(' ')}
    ${maker.type === 'void' ? '' : 'return'} ${maker.call}(${plan.properties.map(({ name }) => name).join()}); }`;
  const toBuilder = `public ${self} toBuilder() { ${self} $copy = new ${self}(); ${copied(plan, 'this', '$copy')} return $copy; }`;
  const outer: Part[] = [];
  if (start) outer.push([`${start}(`, `public static ${typeParameters} ${self} ${start}() { return new ${self}(); }`]);
  if (plan.option('toBuilder') === 'true') outer.push(['toBuilder(', toBuilder]);
  return {
    className,
    header: `public static class ${className}${typeParameters}`,
    parts: [...plan.properties.flatMap((each) => partsFor(plan, each, self, 'this')), [`${finish}(`, build]],
    outer,
  };
}

/** @param parent The superclass as it is written. */
export function superBuilder(
  shape: ClassShape,
  plan: BuilderPlan,
  parent: string | undefined,
  isAbstract: boolean,
): WrittenBuilder {
  const { name, typeParameters, typeArguments } = shape;
  const className = `${name}Builder`;
  const withOwn = (own: string, added: string): string => `<${own ? `${own.slice(1, -1)}, ` : ''}${added}>`;
  const anyBuilder = className + withOwn(typeArguments, '?, ?');
  const impl = `${className}Impl${typeArguments}`;
  const [, base, given = ''] = /^([\w.]+)\s*(<.*>)?$/s.exec(parent ?? '') ?? [];
  const variables = `$C extends ${name}${typeArguments}, $B extends ${className}${withOwn(typeArguments, '$C, $B')}`;
  const inherited = base ? `extends ${base}.${base.replace(/^.*\./, '')}Builder${withOwn(given, '$C, $B')}` : '';
  const stores = plan.properties.map((each) => `${taken(each, '$from')} ${store(shape, each)}`);
  const outer = [`protected ${name}(${anyBuilder} $from) { ${base ? 'super($from);' : ''} ${stores.join(' ')} }`];
  const copies = plan.option('toBuilder') === 'true';
  if (!isAbstract)
    outer.push(
      `public static ${typeParameters} ${anyBuilder} ${plan.option('builderMethodName') || 'builder'}() { return new ${impl}(); }`,
      `private static final class ${className}Impl${typeParameters} extends ${className}${withOwn(typeArguments, `${name}${typeArguments}, ${impl}`)} {
        protected ${impl} self() { return this; } public ${name}${typeArguments} build() { return new ${name}${typeArguments}(this); } }`,
      copies ? `public ${anyBuilder} toBuilder() { return new ${impl}().$fillValuesFrom(this); }` : '',
    );
  const fill = `protected $B $fillValuesFrom($C $from) { ${base ? 'super.$fillValuesFrom($from);' : ''}
    ${name}${typeArguments} $own = $from; ${copied(plan, '$own', 'this')} return self(); }`;
  return {
    className,
    header: `public static abstract class ${className}${withOwn(typeParameters, variables)} ${inherited}`,
    parts: [
      ...plan.properties.flatMap((each) => partsFor(plan, each, '$B', 'self()')),
      ['self(', 'protected abstract $B self();'],
      ['build(', 'public abstract $C build();'],
      ['$fillValuesFrom(', copies ? fill : ''],
    ],
    outer: outer.map((text) => ['', text]),
  };
}
