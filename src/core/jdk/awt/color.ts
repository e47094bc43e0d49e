import { Declarations } from '../../jvm/define.ts';
import { illegalArgument } from '../../jvm/exception.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { parseJavaInt } from '../../jvm/parse-number.ts';
import { decode } from '../lang/integer-boxes.ts';
import { constants, membersFor, overloads } from '../member-tables.ts';

export const classes = new Declarations();

const OPAQUE = 0xff000000;
/** In the order of their bytes, highest first. */
const CHANNELS = ['Alpha', 'Red', 'Green', 'Blue'];

class Color extends JObject {
  static override javaName = 'java.awt.Color';
  readonly argb: number;

  constructor(argb: number) {
    super();
    this.argb = argb | 0;
  }

  get channels(): number[] {
    return [24, 16, 8, 0].map((shift) => (this.argb >> shift) & 0xff);
  }

  override equals(other: JRef): boolean {
    return other instanceof Color && other.argb === this.argb;
  }

  override hashCode(): number {
    return this.argb;
  }

  override toString(): string {
    const [, red, green, blue] = this.channels;
    return `${this.cls.name}[r=${red},g=${green},b=${blue}]`;
  }
}

function fromBytes(red: number, green: number, blue: number, alpha = 255): Color {
  const outside = [alpha, red, green, blue].flatMap((value, index) =>
    value < 0 || value > 255 ? CHANNELS[index] : [],
  );
  if (outside.length > 0) throw illegalArgument(`Color parameter outside of expected range: ${outside.join(' ')}`);
  return new Color((alpha << 24) | (red << 16) | (green << 8) | blue);
}

function fromFractions(red: number, green: number, blue: number, alpha = 1): Color {
  const byteOf = (fraction: number): number => Math.trunc(Math.fround(fraction * 255) + 0.5) || 0;
  return fromBytes(byteOf(red), byteOf(green), byteOf(blue), byteOf(alpha));
}

const opaque = (rgb: number): Color => new Color(rgb | OPAQUE);

const NAMED = {
  white: 0xffffff,
  lightGray: 0xc0c0c0,
  gray: 0x808080,
  darkGray: 0x404040,
  black: 0,
  red: 0xff0000,
  pink: 0xffafaf,
  orange: 0xffc800,
  yellow: 0xffff00,
  green: 0xff00,
  magenta: 0xff00ff,
  cyan: 0xffff,
  blue: 0xff,
};

classes.define('class java.awt.Color implements Serializable', {
  ...membersFor(Object.entries(NAMED), ([name, rgb]) => {
    const color = opaque(rgb);
    return constants('java.awt.Color', { [name]: color, [name.replace('G', '_G').toUpperCase()]: color });
  }),
  'new(int)': opaque,
  'new(int, boolean)': (argb: number, hasAlpha: boolean) => (hasAlpha ? new Color(argb) : opaque(argb)),
  ...overloads(['new(int, int, int)', 'new(int, int, int, int)'], fromBytes),
  ...overloads(['new(float, float, float)', 'new(float, float, float, float)'], fromFractions),
  'static java.awt.Color decode(String)': (text: string | null) => opaque(decode(text, parseJavaInt)),
  'int getRGB()': (color: Color) => color.argb,
  ...membersFor(CHANNELS, (name, index) => ({ [`int get${name}()`]: (color: Color) => color.channels[index] })),
});
