import { sourceName } from '../../code/types/classes.ts';
import { serializedNames } from '../../gson/reflection/naming.ts';
import type { Recipe } from '../../infer/adapter-source.ts';
import type { JClass } from '../../jvm/class.ts';
import { JEnum } from '../../jvm/enum.ts';
import type { JField } from '../../jvm/member.ts';
import { byAdapter, byFactory, reachOf, registerFactory } from '../edit/adapters.ts';
import { candidate, type Candidate, required } from '../edit/candidate.ts';
import type { Draft } from '../edit/draft.ts';
import { addJsonNames } from '../edit/fields.ts';
import { keepAs } from '../edit/types.ts';
import { jsonNameOf, refusesNull } from '../fields.ts';
import type { Target } from '../finding.ts';
import { essenceOf } from '../names.ts';
import { code, theseValues, typeName } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { bySearch, constantsOf, ownValueFixes } from './shared/constants.ts';
import { textsOf } from './shared/evidence.ts';
import { lastPath } from './shared/versions.ts';

const FALLBACK_NAMES = /^(UNKNOWN|OTHER|UNDEFINED|UNRECOGNI[SZ]ED|UNSUPPORTED|UNSPECIFIED)$/i;

/** A text that is no constant of its enum becomes null. */
export const unknownConstant: Rule = {
  id: 'unknown-constant',
  harm: 'sure',
  leadsTo: 'java.lang.NullPointerException',
  detect: (report) => ({
    value: (visit, value) =>
      value === null &&
      visit.builtInClass?.kind === 'enum' &&
      visit.scalar !== undefined &&
      report.damage(visit, value),
  }),
  // Servers send "" for no value, which null is too.
  mayBeMeant: ({ tally, target: { field, role } }) =>
    role === 'field' &&
    !(field && refusesNull(field)) &&
    [...tally.variants.keys()].every((text) => text?.trim() === ''),
  message(finding) {
    const effect = finding.exception && !finding.throwsLater ? '. Two null keys make the map fail' : '';
    const constants = constantsOf(required(finding.target.type).erasure);
    const [near] = textsOf(finding).flatMap((text) =>
      constants.filter((each) => isSpellingOf(text, each)).map((each) => ({ text, each })),
    );
    const hint = near ? `. Names must match exactly, and ${code(near.text)} is not ${code(jsonNameOf(near.each))}` : '';
    return `${theseValues(finding)}, which is no constant of ${typeName(finding)} and becomes null${hint}${effect}`;
  },
  fixes(finding, { readings }) {
    const { target } = finding;
    const cls = required(target.type).erasure;
    const texts = textsOf(finding);
    const constants = constantsOf(cls);
    const isNumeric = texts.every((text) => /^-?\d+$/.test(text));
    const isInUse = readings.some(({ value }) => value instanceof JEnum && value.declaringClass === cls);
    const [spelling, ...otherSpellings] = spellingFixes(cls, texts, isInUse, target);
    const strangers = texts.filter((text) => !constants.some((constant) => isSpellingOf(text, constant)));
    // A text that is some constant's must become that one, whatever is done for the rest.
    const forStrangers = strangerFixes(cls, strangers, isNumeric, target).map((fix) =>
      spelling
        ? candidate(`${spelling.title}. ${fix.title}`, (draft) => {
            spelling.write(draft);
            fix.write(draft);
          })
        : fix,
    );
    return [
      ...ownValueFixes(cls, texts, target),
      ...(isNumeric ? byAdapter('Read and write constants by position', byOrdinal(sourceName(cls)), target) : []),
      ...(strangers.length > 0 ? forStrangers : [spelling, ...otherSpellings]),
      keepAs(target, 'String'),
    ];
  },
};

const isSpellingOf = (text: string, constant: JField): boolean =>
  [constant.name, ...(serializedNames(constant) ?? [])].some((name) => essenceOf(name) === essenceOf(text));

function byOrdinal(type: string): Recipe {
  return {
    name: `${type.replaceAll('.', '')}ByNumber`,
    comment: `Reads and writes a ${type} as its position, counting from 0.`,
    java: {
      read: [
        'int number = reader.nextInt();',
        `if (number >= 0 && number < ${type}.values().length) return ${type}.values()[number];`,
        `throw new JsonParseException("No ${type} has the number " + number + " at " + ${lastPath('java')});`,
      ],
      write: ['writer.value(value.ordinal());'],
    },
    kotlin: {
      read: [
        'val number = reader.nextInt()',
        `return ${type}.values().getOrNull(number)`,
        `    ?: throw JsonParseException("No ${type} has the number $number at \${${lastPath('kotlin')}}")`,
      ],
      write: ['writer.value(value.ordinal.toLong())'],
    },
  };
}

function withFallback(type: string, constant: string): Recipe {
  return {
    name: `${type.replaceAll('.', '')}Fallback`,
    comment: `Reads a name that ${type} does not have as ${constant}.`,
    java: {
      read: [
        'boolean isNull = reader.peek() == JsonToken.NULL;',
        'T constant = plain.read(reader);',
        `return constant != null || isNull ? constant : (T) ${type}.${constant};`,
      ],
    },
    kotlin: {
      read: [
        'val isNull = reader.peek() == JsonToken.NULL',
        'val constant = plain.read(reader)',
        `return if (constant != null || isNull) constant else ${type}.${constant} as T`,
      ],
    },
  };
}

/** With `isInUse`, some values have the constants' present names, which must then stay. */
function spellingFixes(cls: JClass, texts: readonly string[], isInUse: boolean, target: Target): Candidate[] {
  const constants = constantsOf(cls);
  const matching = (constant: JField): string[] => texts.filter((text) => isSpellingOf(text, constant));
  const matched = constants.flatMap(matching);
  if (matched.length === 0) return [];
  const isLowerCase = !isInUse && matched.every((text) => text === text.toLowerCase());
  const separator = matched.some((text) => text.includes('-')) ? '-' : '_';
  const annotateAll = (draft: Draft): void => {
    const keepsNames = isInUse && constants.every((constant) => !serializedNames(constant));
    for (const constant of constants) {
      // A constant that the sample does not show is most likely spelled like the others.
      const guessed =
        isLowerCase && !serializedNames(constant) ? [constant.name.toLowerCase().replaceAll('_', separator)] : [];
      const names = [...new Set([...matching(constant), ...guessed])].filter((name) => name !== jsonNameOf(constant));
      if (names.length > 0)
        addJsonNames(draft, constant, names, keepsNames || serializedNames(constant) ? 'alternates' : 'name');
    }
  };
  const anyCase = bySearch(cls, {
    suffix: 'AnyCase',
    comment: `Reads a ${cls.simpleName} without regard to case.`,
    java: {
      test: 'each.name().equalsIgnoreCase(text)',
      written: `value.name()${isLowerCase ? '.toLowerCase(Locale.ROOT)' : ''}`,
    },
    kotlin: {
      test: 'each.name.equals(text, ignoreCase = true)',
      written: `value.name${isLowerCase ? '.lowercase()' : ''}`,
    },
  });
  return [
    candidate(`Give the constants their JSON names with ${code('@SerializedName')}`, annotateAll),
    ...byAdapter('Match constants without regard to case', anyCase, target),
  ];
}

/** For texts that are no constant's in any spelling. An enum that has a constant for such texts wants them there. */
function strangerFixes(cls: JClass, texts: readonly string[], isNumeric: boolean, target: Target): Candidate[] {
  const constants = constantsOf(cls);
  const title = `Add the missing constants to ${code(cls.simpleName)}`;
  const add = (draft: Draft): string[] => addConstants(draft, constants, required(!isNumeric && texts));
  const choice = code(target.language === 'java' ? 'switch' : 'when');
  const addMissing = [
    candidate(title, add),
    candidate(`${title}, and to the last branch of each ${choice} that lists them all`, (draft) =>
      extendChoices(draft, cls, add(draft)),
    ),
  ];
  const existing = constants.find(({ name }) => FALLBACK_NAMES.test(name))?.name;
  if (existing)
    return [
      ...byFactory(`Read unknown names as ${code(existing)}`, withFallback(sourceName(cls), existing), target),
      ...addMissing,
    ];
  return [
    ...addMissing,
    candidate(`Add a constant ${code('UNKNOWN')}, and read unknown names as that`, (draft) => {
      addConstants(draft, constants, ['UNKNOWN']);
      registerFactory(draft, withFallback(sourceName(cls), 'UNKNOWN'), reachOf(cls));
    }),
  ];
}

/** Returns their names. */
function addConstants(draft: Draft, constants: readonly JField[], texts: readonly string[]): string[] {
  const { editor, node: last } = draft.declarationOf(required(constants.at(-1)));
  // What a new constant would pass to the constructor is not known.
  required(!last.part('argument'));
  const names = texts.map((text) => {
    const name = text.replace(/(?<=[a-z])(?=[A-Z])|[^A-Za-z0-9]+/g, '_').toUpperCase();
    required(/^[A-Z]/.test(name) && !constants.some((constant) => essenceOf(constant.name) === essenceOf(name)));
    return name;
  });
  editor.addConstantsAfter(
    last,
    names.map((name, index) =>
      name === texts[index] ? name : `@SerializedName(${editor.literal(texts[index])}) ${name}`,
    ),
  );
  return names;
}

/** A choice with no branch for other values would stop compiling when its enum grows. */
function extendChoices(draft: Draft, cls: JClass, added: readonly string[]): void {
  const old = constantsOf(cls).map(({ name }) => name);
  draft.concerns(cls);
  for (const editor of draft.editorsWith(old[0])) {
    for (const choice of editor.root.descendants().filter((node) => node.is('switch'))) {
      const branches = choice.parts('branch');
      if (branches.some((branch) => branch.name === 'default' || !branch.token('->'))) continue;
      const labels = branches
        .flatMap((branch) => branch.parts('other'))
        .flatMap((label) => label.descendants())
        .filter((node) => node.is('name', ...old) || node.is('access', ...old));
      if (!old.every((name) => labels.some((label) => label.name === name))) continue;
      const prefix = editor.isJava ? '' : `${sourceName(cls)}.`;
      editor.insertAfter(required(labels.at(-1)), added.map((name) => `, ${prefix}${name}`).join(''));
    }
  }
}
