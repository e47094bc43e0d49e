// ProGuard's rule language, as far as it says which classes and fields R8 keeps.
import { baseName } from '../../common/words.ts';
import type { Annotation, JClass } from '../../jvm/class.ts';
import type { ConfigFile } from '../../jvm/config-files.ts';
import type { JField } from '../../jvm/member.ts';
import { modifiersOf } from '../../jvm/modifiers.ts';

/** The names that builds give to files of rules. */
export const RULES_FILE = /(\.pro|proguard[\w-]*\.(txt|cfg))$/;

export interface RuleOption {
  /** Without its dash. */
  readonly name: string;
  readonly rest: string;
  /** `proguard-rules.pro:12`. */
  readonly place: string;
}

export interface KeepRule {
  readonly place: string;
  /** Whether the class stays even if no code makes one. */
  readonly keepsClass: boolean;
  /** In full mode, keeping a class does not keep its constructor. */
  readonly listsConstructor: boolean;
  readonly keepsNames: boolean;
  /** It asks for an annotation that the source need not show to reflection. */
  readonly needsOtherAnnotation: boolean;
  matchesClass(cls: JClass): boolean;
  matchesField(field: JField): boolean;
}

const KEEP = /^keep(classmembers|classeswithmembers|names|classmembernames|classeswithmembernames)?$/;
const HEAD =
  /^((?:, ?\w+ ?)*)(?:@(?!interface\b)(\S+) )?((?:!?(?:public|final|abstract) )*)(!?)(class|interface|enum|@interface) (\S+)(?: (?:extends|implements) (?:@(\S+) )?(\S+))?$/;
const MEMBER =
  /^(?:@(\S+) )?((?:!?(?:public|private|protected|static|final|volatile|transient|synthetic) )*)(?:<fields>|\*|(\S+) ([^\s(]+))$/;
const VISIBLE_ANNOTATION = /^(com\.google\.gson\.|android.*\.Keep$)/;
const WILDCARDS: Readonly<Record<string, string | undefined>> = {
  '***': '.*',
  '**': '[^[]*',
  '*': '[^.[]*',
  '?': '[^.]',
  '%': '(?:boolean|byte|char|short|int|long|float|double)',
};

export function optionsIn({ name, text }: ConfigFile): RuleOption[] {
  const options: { name: string; rest: string; place: string }[] = [];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const [continued, ...started] = line.replace(/#.*/, '').split(/(?:^|\s)-(?=[a-z])/);
    if (options.length > 0) options[options.length - 1].rest += ` ${continued}`;
    for (const option of started) {
      const [word] = option.split(/[^a-z]/, 1);
      options.push({
        name: word,
        rest: option.slice(word.length),
        place: `${baseName(name)}:${index + 1}`,
      });
    }
  }
  return options;
}

export const isKeepOption = ({ name }: RuleOption): boolean => KEEP.test(name);

/** Undefined if it cannot be read. */
export function keepRuleOf({ name, rest, place }: RuleOption): KeepRule | undefined {
  const [head, body = ''] = rest.replace(/\s+/g, ' ').replace(/ ?, ?/g, ',').split(/[{}]/);
  const parts = HEAD.exec(head.trim()) as (string | undefined)[] | null;
  if (!parts) return undefined;
  const [, flags = '', annotation, access = '', not, kind, names = '', parentAnnotation, parent] = parts;
  const members = body.split(';').map((member) => member.trim());
  const specs = members.flatMap((member) => fieldSpecOf(member) ?? []);
  const isNamed = classNamesOf(names);
  const isParent = parent === undefined ? undefined : classNamesOf(parent);
  const hasAll = (cls: JClass): boolean =>
    !name.includes('with') || (specs.every((spec) => cls.fields.some(spec.matches)) && hasMethodsFor(members, cls));
  return {
    place,
    keepsClass: /^keep(classeswithmembers)?$/.test(name) && !flags.includes('allowshrinking'),
    listsConstructor: members.some((member) => /(^| )(\*|<methods>|<init> ?\((\.\.\.)?\))$/.test(member)),
    keepsNames: !flags.includes('allowobfuscation'),
    needsOtherAnnotation:
      [annotation, parentAnnotation, ...specs.map((spec) => spec.annotation)].some(
        (each) => each !== undefined && !VISIBLE_ANNOTATION.test(each),
      ) && specs.length > 0,
    matchesClass: (cls) =>
      isNamed(cls) &&
      (kind === 'class' || (cls.kind === (kind === '@interface' ? 'annotation' : kind)) !== (not === '!')) &&
      hasModifiers(cls.modifiers, access) &&
      isAnnotated(cls, annotation) &&
      (!isParent || supertypesOf(cls).some((each) => isParent(each) && isAnnotated(each, parentAnnotation))) &&
      hasAll(cls),
    matchesField: (field) => specs.some((spec) => spec.matches(field)),
  };
}

/** A rule under `-if`, where both are about the same class: `-if class a.* { … }`, `-keep class a.<1> { … }`. Else undefined. */
export function conditionalRuleOf(condition: RuleOption, option: RuleOption): KeepRule | undefined {
  const [, names, before, after] =
    /\bclass\s+(([\w.$]*)\*\*?([\w.$]*))\s*(?:\{|extends|implements|$)/.exec(condition.rest) ?? [];
  const pieces = option.rest.split(
    new RegExp(`(?<=\\bclass\\s+)${`${before}<1>${after}`.replace(/[.$]/g, '\\$&')}(?![\\w.$])`),
  );
  const test = keepRuleOf({ ...condition, name: 'keepclasseswithmembers' });
  const rule = names && pieces.length === 2 ? keepRuleOf({ ...option, rest: pieces.join(names) }) : undefined;
  return test && rule && { ...rule, matchesClass: (cls) => test.matchesClass(cls) && rule.matchesClass(cls) };
}

function fieldSpecOf(member: string): { annotation?: string; matches: (field: JField) => boolean } | undefined {
  const parts = MEMBER.exec(member) as (string | undefined)[] | null;
  if (!parts) return undefined;
  const [, annotation, access = '', type = '***', name = '*'] = parts;
  const [isType, isName] = [patternOf(type), patternOf(name)];
  const matches = (field: JField): boolean =>
    isName.test(field.name) &&
    isType.test(field.type.erasure.typeName) &&
    !(field.type.erasure.isPrimitive && /^\*\*?$/.test(type)) &&
    hasModifiers(field.modifiers, access) &&
    isAnnotated(field, annotation);
  return { annotation, matches };
}

/** By name and annotation alone. Native methods are the usual case. */
function hasMethodsFor(members: readonly string[], cls: JClass): boolean {
  return members.every((member) => {
    const name = member.includes('<methods>') ? '*' : /([^\s(]+) ?\(/.exec(member)?.[1];
    if (!name) return true;
    const annotation = /^@(\S+)/.exec(member)?.[1];
    const isNative = /(^| )native /.test(member);
    return (
      !isNative &&
      [...cls.methods, ...cls.constructors].some(
        (each) => patternOf(name).test(each.name) && isAnnotated(each, annotation),
      )
    );
  });
}

function patternOf(wildcards: string): RegExp {
  return new RegExp(`^${wildcards.replace(/\*{1,3}|[^\w]/g, (part) => WILDCARDS[part] ?? `\\${part}`)}$`);
}

/** Of a list of names, the first that matches decides. A lone `*` is any class. */
function classNamesOf(list: string): (cls: JClass) => boolean {
  const patterns = list.split(',').map((name) => ({
    isWanted: !name.startsWith('!'),
    pattern: patternOf(name.replace(/^!/, '').replace(/^\*$/, '**')),
  }));
  return ({ name }) =>
    patterns.find(({ pattern }) => pattern.test(name))?.isWanted ?? patterns.at(-1)?.isWanted === false;
}

function supertypesOf(cls: JClass): JClass[] {
  return [...cls.ancestors].flatMap((each) => [each, ...each.missingInterfaces]).slice(1);
}

/** Of `public`, `protected` and `private`, any that is listed will do. */
function hasModifiers(modifiers: number, listed: string): boolean {
  const words = listed.split(' ');
  const isAccess = (word: string): boolean => /^(public|protected|private)$/.test(word);
  const anyOf = modifiersOf(words.filter(isAccess));
  const allOf = modifiersOf(words.filter((word) => /^(static|final|abstract|volatile|transient)$/.test(word)));
  const noneOf = modifiersOf(words.filter((word) => /^!(?!synthetic)/.test(word)).map((word) => word.slice(1)));
  return (
    !words.includes('synthetic') &&
    (anyOf === 0 || (modifiers & anyOf) !== 0) &&
    (modifiers & allOf) === allOf &&
    (modifiers & noneOf) === 0
  );
}

function isAnnotated(element: { readonly annotations: readonly Annotation[] }, name: string | undefined): boolean {
  return name === undefined || element.annotations.some(({ cls }) => patternOf(name).test(cls.name));
}
