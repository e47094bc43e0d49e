import { JArray } from '../../../jvm/array.ts';
import { enumConstants, enumValueOf } from '../../../jvm/enum.ts';
import { stringClass } from '../../../jvm/types.ts';
import { getField, native } from '../../ir/build.ts';
import { callLibrary } from '../lower/calls.ts';
import { convert, type Emitted, typed } from '../lower/typed.ts';
import { builtIn } from '../types/built-in.ts';
import { classType } from '../types/types.ts';
import type { SourceClass } from './source-class.ts';
import { type Callable, type CallableKind, type ClassSymbol, intrinsic } from './symbols.ts';

function emitValues({ jvm }: ClassSymbol): Emitted {
  return { ir: native(() => new JArray(jvm, enumConstants(jvm))), jvm: jvm.arrayClass };
}

export function enumEntriesProperty(symbol: ClassSymbol): Callable {
  const values = typed(builtIn('Array', classType(symbol)), () => emitValues(symbol));
  const type = builtIn('EnumEntries', classType(symbol));
  return intrinsic('entries', [], type, ({ context }) => callLibrary(context, 'entriesOf', [values]).emit());
}

/** The entries of a Kotlin enum, and what the compiler adds to them. */
export function enumStatics(symbol: SourceClass, name: string, kind: CallableKind): Callable[] {
  const { jvm } = symbol;
  const type = classType(symbol);
  if (kind === 'property' && symbol.node.entries.some((entry) => entry.name === name)) {
    const entry = intrinsic(name, [], type, () => ({ ir: getField(jvm.fieldNamed(name)), jvm }));
    return [{ ...entry, traits: new Set(['entry']) }];
  }
  if (kind === 'property') return name === 'entries' ? [enumEntriesProperty(symbol)] : [];
  if (name === 'values') return [intrinsic(name, [], builtIn('Array', type), () => emitValues(symbol))];
  if (name !== 'valueOf') return [];
  const valueOf = (text: string | null): ReturnType<typeof enumValueOf> => enumValueOf(jvm, text);
  return [
    intrinsic(name, [builtIn('String')], type, ({ operands }) => ({
      ir: native(valueOf, convert(operands[0] as Emitted, stringClass())),
      jvm,
    })),
  ];
}
