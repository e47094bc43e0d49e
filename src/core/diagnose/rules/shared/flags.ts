import type { Language } from '../../../code/language.ts';
import { capitalized } from '../../../common/words.ts';
import { stringLiteral } from '../../../extract/skip-loop/dialect.ts';
import type { Recipe } from '../../../infer/adapter-source.ts';
import { byAdapter } from '../../edit/adapters.ts';
import type { Candidate } from '../../edit/candidate.ts';
import { changeType, keepAs } from '../../edit/types.ts';
import type { Finding } from '../../finding.ts';
import { spellName } from '../../spelling.ts';
import { textsOf } from './evidence.ts';
import { lastPath } from './versions.ts';

/** The words for true and for false. */
const PAIRS = [
  ['1', '0'],
  ['y', 'n'],
  ['yes', 'no'],
  ['t', 'f'],
  ['on', 'off'],
  ['enabled', 'disabled'],
  ['active', 'inactive'],
];

function flagRecipe(yes: string, no: string, isNumber: boolean): Recipe {
  const [yesText, noText] = [yes, no].map(stringLiteral);
  const [yesValue, noValue] = isNumber ? [yes, no] : [yesText, noText];
  const refusal = (language: Language): string =>
    `JsonParseException("Expected ${yes} or ${no} but was " + text + " at " + ${lastPath(language)})`;
  return {
    name: 'FlagAdapter',
    comment: `Reads and writes a boolean as ${yes} or ${no}. It also reads true and false.`,
    java: {
      read: [
        'if (reader.peek() == JsonToken.BOOLEAN) return reader.nextBoolean();',
        'String text = reader.nextString();',
        `if (text.equalsIgnoreCase(${yesText}) || text.equalsIgnoreCase("true")) return true;`,
        `if (text.equalsIgnoreCase(${noText}) || text.equalsIgnoreCase("false") || text.isEmpty()) return false;`,
        `throw new ${refusal('java')};`,
      ],
      write: [`writer.value(value ? ${yesValue} : ${noValue});`],
    },
    kotlin: {
      read: [
        'if (reader.peek() == JsonToken.BOOLEAN) return reader.nextBoolean()',
        'val text = reader.nextString()',
        'return when (text.lowercase()) {',
        `    ${yesText.toLowerCase()}, "true" -> true`,
        `    ${noText.toLowerCase()}, "false", "" -> false`,
        `    else -> throw ${refusal('kotlin')}`,
        '}',
      ],
      write: [`writer.value(if (value) ${yesValue}${isNumber ? 'L' : ''} else ${noValue}${isNumber ? 'L' : ''})`],
    },
  };
}

function inCaseOf(sample: string, word: string): string {
  if (sample === sample.toUpperCase()) return word.toUpperCase();
  return sample === sample.toLowerCase() ? word : capitalized(word);
}

/** For booleans that the JSON spells as numbers or words. */
export function flagFixes(finding: Finding): Candidate[] {
  const { target, tally } = finding;
  const texts = textsOf(finding);
  const isNumber = tally.samples[0].token === 'NUMBER';
  const pair = PAIRS.find((words) => texts.every((text) => words.includes(text.toLowerCase())));
  const other = isNumber ? changeType(target, spellName('Integer', target.language)) : keepAs(target, 'String');
  if (!pair) return [other];
  const [yes, no] = pair.map((word) => inCaseOf(texts[0], word));
  const recipe = flagRecipe(yes, no, isNumber);
  const writingAsBefore = {
    ...recipe,
    comment: `Reads a boolean from ${yes} or ${no} too.`,
    java: { ...recipe.java, write: ['writer.value(value);'] },
    kotlin: { ...recipe.kotlin, write: ['writer.value(value)'] },
  };
  const isMixed = tally.count < finding.pattern.total;
  return [
    ...byAdapter(`Read and write ${yes}/${no}`, recipe, target),
    ...(isMixed ? byAdapter(`Read ${yes}/${no} too`, writingAsBefore, target) : []),
    other,
  ];
}
