import { cached } from '../../common/lazy.ts';
import { unsupported } from '../../jvm/refusal.ts';
import { CHARACTER_TESTS, type CodePointTest, codePointTest } from '../lang/unicode.ts';
import type { PatternScanner } from './syntax.ts';

const classTests = new Map<string, CodePointTest>();

function testFor(members: string): CodePointTest {
  return cached(classTests, members, () => codePointTest(new RegExp(`[${members}]`, 'u')));
}

/** Each class in ASCII, and as `UNICODE_CHARACTER_CLASS` widens it. */
const POSIX_CLASSES = new Map(
  Object.entries({
    Lower: ['a-z', String.raw`\p{Lowercase}`],
    Upper: ['A-Z', String.raw`\p{Uppercase}`],
    ASCII: [String.raw`\0-\x7f`, String.raw`\0-\x7f`],
    Alpha: ['a-zA-Z', String.raw`\p{Alphabetic}`],
    Digit: ['0-9', String.raw`\p{Nd}`],
    Alnum: ['a-zA-Z0-9', String.raw`\p{Alphabetic}\p{Nd}`],
    Punct: ['!-/:-@[-`{-~', String.raw`\p{P}`],
    Graph: ['!-~', String.raw`^\p{Z}\p{Cc}\p{Cs}\p{Cn}`],
    Print: [' -~', String.raw`^\p{Zl}\p{Zp}\p{Cc}\p{Cs}\p{Cn}`],
    Blank: [String.raw` \t`, String.raw`\p{Zs}\t`],
    Cntrl: [String.raw`\0-\x1f\x7f`, String.raw`\p{Cc}`],
    XDigit: ['0-9a-fA-F', String.raw`\p{Nd}\p{Hex_Digit}`],
    Space: [String.raw` \t-\r`, String.raw`\p{White_Space}`],
  }),
);

const SHORTHANDS = new Map(
  Object.entries({
    d: POSIX_CLASSES.get('Digit'),
    s: POSIX_CLASSES.get('Space'),
    w: [String.raw`\w`, String.raw`\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}`],
    h: [String.raw`\p{Zs}\t\u180e`],
    v: [String.raw`\n-\r\x85\u2028\u2029`],
  }),
);

const BINARY_PROPERTIES = new Map(
  Object.entries({
    ALPHABETIC: 'Alphabetic',
    ASSIGNED: 'Assigned',
    CONTROL: 'Cc',
    IDEOGRAPHIC: 'Ideographic',
    LETTER: 'L',
    LOWERCASE: 'Lowercase',
    PUNCTUATION: 'P',
    TITLECASE: 'Lt',
    UPPERCASE: 'Uppercase',
    WHITESPACE: 'White_Space',
    WHITE_SPACE: 'White_Space',
  }),
);

/** The blocks that patterns commonly name. JavaScript knows none. */
const BLOCKS = new Map(
  Object.entries({
    basiclatin: String.raw`\0-\x7f`,
    latin1supplement: String.raw`\x80-\xff`,
    combiningdiacriticalmarks: String.raw`\u0300-\u036f`,
    greek: String.raw`\u0370-\u03ff`,
    cyrillic: String.raw`\u0400-\u04ff`,
    hebrew: String.raw`\u0590-\u05ff`,
    arabic: String.raw`\u0600-\u06ff`,
    hiragana: String.raw`\u3040-\u309f`,
    katakana: String.raw`\u30a0-\u30ff`,
    cjkunifiedideographs: String.raw`\u4e00-\u9fff`,
  }),
);

const CASED_PROPERTY = /^(Is|java)?(L[ult]|(Lower|Upper|Title)(case)?)$/i;

export const complementOf =
  (test: CodePointTest): CodePointTest =>
  (codePoint) =>
    !test(codePoint);

/** `\d` and its kin; undefined for any other letter. */
export function shorthandTest(letter: string, isUnicode: boolean): CodePointTest | undefined {
  const forms = /[a-z]/i.test(letter) ? SHORTHANDS.get(letter.toLowerCase()) : undefined;
  const test = forms && testFor(forms[isUnicode ? forms.length - 1 : 0]);
  return test && letter < 'a' ? complementOf(test) : test;
}

/** `\p{name}`. @throws Refusal for a name that is not known here, since the JDK may know it. */
export function propertyTest(name: string, scanner: PatternScanner): CodePointTest {
  const isUnicode = scanner.has('UNICODE_CHARACTER_CLASS');
  if (scanner.has('CASE_INSENSITIVE') && CASED_PROPERTY.test(name)) {
    if (POSIX_CLASSES.has(name) && !isUnicode) return testFor('a-zA-Z');
    return testFor(/L[ult]$/.test(name) ? String.raw`\p{LC}` : String.raw`\p{Cased}`);
  }
  const javaTest = Object.entries(CHARACTER_TESTS).find(([suffix]) => name === `java${suffix}`)?.[1];
  if (javaTest) return javaTest;
  const members = POSIX_CLASSES.get(name)?.[Number(isUnicode)] ?? unicodeMembers(name);
  try {
    if (members) return testFor(members);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  throw unsupported(`The character property ${name}`);
}

function unicodeMembers(name: string): string | undefined {
  const [, prefix = '', rest = ''] =
    /^(In|Is|(?:blk|block|sc|script|gc|general_category)=)?([\w -]+)$/.exec(name) ?? [];
  if (/^(In|b)/.test(prefix)) return BLOCKS.get(rest.toLowerCase().replace(/[ _-]/g, ''));
  if (/^[CLMNPSZ][a-zC]?$/.test(rest)) return `\\p{${rest}}`;
  if (!/^(Is|s)/.test(prefix)) return undefined;
  const property =
    BINARY_PROPERTIES.get(rest.toUpperCase()) ??
    `Script=${rest.toLowerCase().replace(/(?<=^|_)./g, (first) => first.toUpperCase())}`;
  return POSIX_CLASSES.get(rest)?.[1] ?? `\\p{${property}}`;
}
