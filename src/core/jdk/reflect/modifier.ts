import { capitalized } from '../../common/words.ts';
import { Declarations } from '../../jvm/define.ts';
import { Modifier } from '../../jvm/modifiers.ts';
import { membersFor } from '../member-tables.ts';

export const classes = new Declarations();

const IN_PRINTED_ORDER = [
  'public',
  'protected',
  'private',
  'abstract',
  'static',
  'final',
  'transient',
  'volatile',
  'synchronized',
  'native',
  'strictfp',
  'interface',
] as const;

/** As `Modifier.toString`. */
export function modifierText(modifiers: number): string {
  return IN_PRINTED_ORDER.filter((word) => modifiers & Modifier[word]).join(' ');
}

classes.define('class java.lang.reflect.Modifier', {
  ...membersFor(IN_PRINTED_ORDER, (word) => {
    const name = word === 'strictfp' ? 'strict' : word;
    return {
      [`static final int ${name.toUpperCase()}`]: () => Modifier[word],
      [`static boolean is${capitalized(name)}(int)`]: (modifiers: number) => (modifiers & Modifier[word]) !== 0,
    };
  }),
  'static String toString(int)': modifierText,
  'static int classModifiers()': () => 0xc1f,
  'static int interfaceModifiers()': () => 0xc0f,
  'static int constructorModifiers()': () => 0x7,
  'static int methodModifiers()': () => 0xd3f,
  'static int fieldModifiers()': () => 0xdf,
});
