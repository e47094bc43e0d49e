// Gradle's files are programs, which are never run. Their usual ways to name a version are looked for in their text.
import { blank } from '../../code/text.ts';
import { cached } from '../../common/lazy.ts';
import { unqualified } from '../../common/words.ts';
import type { TextFile } from '../folder.ts';
import { LIBRARIES, type Mention, type Spot } from './mention.ts';

const STRING = String.raw`"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`;
const COMMENT = {
  script: new RegExp(String.raw`(${STRING})|//.*|/\*[^]*?(?:\*/|$)`, 'g'),
  table: new RegExp(`(${STRING})|#.*`, 'g'),
};

/** `a = '1.0'`, `'a': '1.0'`, `val a: String = "1.0"`, `extra["a"] = "1.0"`, `set("a", "1.0")`, `a by extra("1.0")`, `a=1.0`. */
const DEFINITION =
  /(?<![\w-])([\w-]+)(?:["'\]]{0,2}[ \t]*(?:: String[ \t]*)?[=:]|["'],| by extra ?[({])[ \t]*(?:\{[ \t]*(?:strictly|require|prefer)[ \t]*=[ \t]*)?["']?(?:JavaVersion\.VERSION_)?(\d[\w.+!-]*)/g;

/** A literal, or a name that may be indexed or called, as in `libs.versions.gson.get()` and `extra["gson"]`. */
const VALUE = String.raw`["']?(\$\{[^}\n]{1,200}\}|[$\w.+!-]{1,200}(?:[[(]["'][\w.-]+["'])?)`;

const JAVA_LEVEL = new RegExp(
  String.raw`\b(?:JavaLanguageVersion\.of|jvmToolchain|(?:source|target)Compatibility|jvmTarget|options\.release)(?:\.set)?[ \t=(]+(?:JavaVersion\.toVersion\()?${VALUE}`,
  'dg',
);

/** What may follow a library's name: `:1.0`, `:' + version`, `', version: '1.0'`, `", version.ref = "a"`, or `", "1.0"`. */
const VERSION_AFTER = String.raw`(?::(?:["'][ \t]*\+[ \t]*)?|["'],[ \t]*(?:version(?:\.ref)?[ \t]*[=:][ \t]*(?:\{[ \t]*\w+[ \t]*=[ \t]*)?|(?=["']))|["']\)?[ \t]*\{\s*version[ \t]*\{\s*\w+[ \t(]+)`;

const INLINE_TABLE = /(?<=\{)[^{}\n]*(?=\})/g;

/** `group`, `module`, `name`, `version`: that of the alphabet. */
const inUsualOrder = (members: string): string =>
  members
    .split(',')
    .map((member) => member.trim())
    .sort()
    .join(', ');

const LONGEST_LINE_CHARS = 200;

/** @param files Scripts, catalogues, `gradle.properties`, and the sources of `buildSrc`. */
export function mentionsInGradle(files: readonly TextFile[]): Mention[] {
  const bare = files.map(({ name, text }) => {
    const comment = /\.(toml|properties)$/.test(name) ? COMMENT.table : COMMENT.script;
    const code = text.replace(comment, (all, string?: string) => string ?? blank(all));
    return { name, text: name.endsWith('.toml') ? code.replace(INLINE_TABLE, inUsualOrder) : code };
  });
  const definitions = definitionsIn(bare);
  return bare.flatMap((file) => [
    ...LIBRARIES.flatMap(({ of, group, artifact }) => {
      const name = `${group.replaceAll('.', '\\.')}(?::|["'],\\s*(?:name[ \\t]*[=:][ \\t]*)?["'])${artifact}`;
      return spotsIn(file, new RegExp(`${name}(?:${VERSION_AFTER}${VALUE}|()["'])`, 'dg')).flatMap(
        (spot): Mention[] => {
          const around = file.text.slice(Math.max(0, spot.charOffset - LONGEST_LINE_CHARS), spot.charOffset);
          const before = around.slice(around.lastIndexOf('\n') + 1);
          if (/\b(classpath|exclude)\b/.test(before)) return [];
          const isFinal = /\b(force|strictly)\b/.test(before) || spot.text.endsWith('!!');
          const isForTests = /\b(test|androidTest)[A-Z]\w*[ (]/.test(before);
          return [{ of, ...resolved(spot, definitions), isFinal, isForTests }];
        },
      );
    }),
    ...spotsIn(file, JAVA_LEVEL).map((spot): Mention => {
      const constant = /(?:VERSION|JVM)_([\d_]+)/.exec(spot.text)?.[1];
      const { text, ...place } = constant ? { ...spot, text: constant } : resolved(spot, definitions);
      return { of: 'java', ...place, text: text.replace('_', '.') };
    }),
  ]);
}

/** For each match of a pattern with the flags `g` and `d`, its last group that took part. */
function spotsIn(file: TextFile, pattern: RegExp): Spot[] {
  return Array.from(file.text.matchAll(pattern), (match) => {
    const group = match.findLastIndex((each: string | undefined) => each !== undefined);
    return { file, charOffset: match.indices?.[group]?.[0] ?? match.index, text: match[group] };
  });
}

/** By the last word of their names: a catalogue's `gson-core` is asked for as `libs.versions.gson.core`. */
type Definitions = ReadonlyMap<string, readonly (Spot & { readonly name: string })[]>;

function definitionsIn(files: readonly TextFile[]): Definitions {
  const definitions = new Map<string, (Spot & { name: string })[]>();
  for (const file of files) {
    for (const { 1: key, 2: text, index } of file.text.matchAll(DEFINITION)) {
      const name = key.replaceAll('-', '.');
      cached(definitions, unqualified(name), () => []).push({ file, charOffset: index, text, name });
    }
  }
  return definitions;
}

/** A name has the value that stands last before it in its own file, or else the one that the nearest files agree on. */
function resolved(spot: Spot, definitions: Definitions): Spot {
  if (/^\d/.test(spot.text)) return spot;
  const quoted = /["']([\w.-]+)["']/.exec(spot.text)?.[1];
  const name = (quoted ?? spot.text.replace(/^\$\{?|\.(get|toInt|toString)\b.*|\}$/g, '')).replaceAll('-', '.');
  const all = definitions.get(unqualified(name))?.filter((each) => `.${name}`.endsWith(`.${each.name}`)) ?? [];
  const longest = Math.max(...new Set(all.map((each) => each.name.length)));
  const named = all.filter((each) => each.name.length === longest);
  const own = named.filter(({ file }) => file === spot.file);
  const isAbove = ({ file }: Spot): boolean => spot.file.name.startsWith(file.name.replace(/[^\\/]*$/, ''));
  const nearest = [own, named.filter(isAbove), named].find((some) => some.length > 0) ?? [];
  const agreed = nearest.every(({ text }) => text === nearest[0].text) ? nearest.at(0) : undefined;
  const { file, charOffset, text } = own.findLast((each) => each.charOffset < spot.charOffset) ?? agreed ?? spot;
  return { file, charOffset, text };
}
