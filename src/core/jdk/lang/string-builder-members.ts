import { Declarations } from '../../jvm/define.ts';
import { indexOutOfBounds, negativeArraySize } from '../../jvm/exception.ts';
import type { JRef } from '../../jvm/object.ts';
import { rangeMessage, stringIndexOutOfBounds, textOf, textOfUnits, type Chars } from '../../jvm/text.ts';
import { javaToString, requireNonNull } from '../../jvm/values.ts';
import { doNothing, itemsOf, membersFor } from '../member-tables.ts';
import { compareStrings } from '../util/compare.ts';
import { StringBuilder } from './string-builder.ts';
import {
  checkUnitIndex,
  copyChars,
  countCodePoints,
  indexOfText,
  lastIndexOfText,
  offsetByCodePoints,
} from './string-operations.ts';
import { codePointBefore, textOfCodePoint } from './unicode.ts';
import { VALUE_TEXTS } from './value-text.ts';

export const classes = new Declarations();

const APPENDED_TEXTS = new Map([
  ...VALUE_TEXTS,
  ['String', javaToString],
  ['CharSequence', javaToString],
  ['StringBuffer', javaToString],
]);

function checkRange(from: number, to: number, length: number, fail = stringIndexOutOfBounds): void {
  if (from < 0 || from > to || to > length)
    throw fail(rangeMessage(`start ${from}, end ${to}, length ${length}`, from, to, length));
}

function replaceRange(builder: StringBuilder, from: number, to: number, text: string | null = ''): StringBuilder {
  const end = Math.min(to, builder.length);
  checkRange(from, end, builder.length);
  return builder.replace(from, end, requireNonNull(text));
}

function insertText(builder: StringBuilder, offset: number, text: string): StringBuilder {
  const { length } = builder;
  if (offset < 0 || offset > length)
    throw stringIndexOutOfBounds(rangeMessage(`offset ${offset}, length ${length}`, offset, length, length));
  return builder.replace(offset, offset, text);
}

function textBetween(builder: StringBuilder, from: number, to = builder.length): string {
  checkRange(from, to, builder.length);
  return builder.slice(from, to);
}

function checkedPart(sequence: JRef, from: number, to: number): string {
  const text = javaToString(sequence);
  checkRange(from, to, text.length, indexOutOfBounds);
  return text.slice(from, to);
}

function checkedChars(chars: Chars, offset: number, count: number): string {
  checkRange(offset, offset + count, itemsOf(chars).length, indexOutOfBounds);
  return textOfUnits(itemsOf(chars), offset, offset + count);
}

for (const name of ['StringBuilder', 'StringBuffer']) {
  const create = (text: JRef = ''): StringBuilder => new StringBuilder(textOf(text), `java.lang.${name}`);
  classes.define(
    `final class java.lang.${name} implements Serializable, Comparable<${name}>, CharSequence, Appendable`,
    {
      'new()': create,
      'new(String)': create,
      'new(CharSequence)': create,
      'new(int)': (capacity: number) => {
        if (capacity < 0) throw negativeArraySize(String(capacity));
        return create();
      },
      ...membersFor(APPENDED_TEXTS, ([type, toText]) => ({
        [`${name} append(${type})`]: (builder: StringBuilder, value: never) => builder.append(toText(value)),
        [`${name} insert(int, ${type})`]: (builder: StringBuilder, offset: number, value: never) =>
          insertText(builder, offset, toText(value)),
      })),
      [`${name} append(char)`]: (builder: StringBuilder, unit: number) => builder.appendUnit(unit),
      [`${name} append(CharSequence, int, int)`]: (builder: StringBuilder, text: JRef, from: number, to: number) =>
        builder.append(checkedPart(text, from, to)),
      [`${name} append(char[], int, int)`]: (builder: StringBuilder, chars: Chars, offset: number, count: number) =>
        builder.append(checkedChars(chars, offset, count)),
      [`${name} appendCodePoint(int)`]: (builder: StringBuilder, codePoint: number) =>
        builder.append(textOfCodePoint(codePoint)),
      [`${name} insert(int, CharSequence, int, int)`]: (
        builder: StringBuilder,
        at: number,
        text: JRef,
        from: number,
        to: number,
      ) => insertText(builder, at, checkedPart(text, from, to)),
      [`${name} insert(int, char[], int, int)`]: (
        builder: StringBuilder,
        at: number,
        chars: Chars,
        offset: number,
        count: number,
      ) => insertText(builder, at, checkedChars(chars, offset, count)),
      [`${name} delete(int, int)`]: replaceRange,
      [`${name} deleteCharAt(int)`]: (builder: StringBuilder, index: number) =>
        builder.replace(checkUnitIndex(index, builder.length), index + 1, ''),
      [`${name} replace(int, int, String)`]: replaceRange,
      [`${name} reverse()`]: (builder: StringBuilder) =>
        builder.replace(0, builder.length, [...builder.toString()].reverse().join('')),
      [`int compareTo(${name})`]: (builder: StringBuilder, other: JRef) =>
        compareStrings(builder.toString(), textOf(other)),
      'int length()': (builder: StringBuilder) => builder.length,
      'void setLength(int)': (builder: StringBuilder, length: number) => {
        if (length < 0) throw stringIndexOutOfBounds(`String index out of range: ${length}`);
        builder.setLength(length);
      },
      'int capacity()': null,
      'void ensureCapacity(int)': doNothing,
      'void trimToSize()': doNothing,
      'char charAt(int)': (builder: StringBuilder, index: number) =>
        builder.charAt(checkUnitIndex(index, builder.length)),
      'void setCharAt(int, char)': (builder: StringBuilder, index: number, unit: number) =>
        builder.setCharAt(checkUnitIndex(index, builder.length), unit),
      'int codePointAt(int)': (builder: StringBuilder, index: number) =>
        builder.slice(checkUnitIndex(index, builder.length), Math.min(index + 2, builder.length)).codePointAt(0),
      'int codePointBefore(int)': (builder: StringBuilder, index: number) =>
        codePointBefore(builder.toString(), checkUnitIndex(index - 1, builder.length) + 1),
      'int codePointCount(int, int)': (builder: StringBuilder, from: number, to: number) =>
        countCodePoints(builder.toString(), from, to),
      'int offsetByCodePoints(int, int)': (builder: StringBuilder, index: number, count: number) =>
        offsetByCodePoints(builder.toString(), index, count),
      'void getChars(int, int, char[], int)': (
        builder: StringBuilder,
        from: number,
        to: number,
        target: Chars,
        offset: number,
      ) => copyChars(textBetween(builder, from, to), target, offset),
      'String substring(int)': textBetween,
      'String substring(int, int)': textBetween,
      'CharSequence subSequence(int, int)': textBetween,
      ...membersFor(['String', 'String, int'], (parameters) => ({
        [`int indexOf(${parameters})`]: (builder: StringBuilder, sought: string | null, from?: number) =>
          indexOfText(builder.toString(), sought, from),
        [`int lastIndexOf(${parameters})`]: (builder: StringBuilder, sought: string | null, from?: number) =>
          lastIndexOfText(builder.toString(), sought, from),
      })),
    },
  );
}
