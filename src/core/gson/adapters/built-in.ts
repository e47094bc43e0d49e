import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import type { JRef } from '../../jvm/object.ts';
import { boxedClass } from '../../jvm/primitives.ts';
import { checkCast } from '../../jvm/values.ts';
import { type AdapterSource, TypeAdapter } from '../adapter.ts';
import type { Gson } from '../gson.ts';
import type { GsonReader } from '../io/reader.ts';
import type { GsonWriter } from '../io/writer.ts';
import * as Form from '../plan/forms.ts';
import { Plan } from '../plan/plan.ts';
import type { TypeToken } from '../types/type-token.ts';

/** A source that is part of Gson, and takes the types that `fits` accepts. */
export function builtIn(
  title: string,
  whyNot: string,
  fits: (token: TypeToken) => boolean,
  create: (token: TypeToken, gson: Gson) => TypeAdapter,
): AdapterSource {
  return { title, fits, create: (token, gson) => (fits(token) ? create(token, gson) : null), whyNot: () => whyNot };
}

/** How the values of one class are read and written. */
export interface Codec<Value extends JRef = never> {
  read(reader: GsonReader, gson: Gson): JRef;
  write(writer: GsonWriter, value: Value, gson: Gson): void;
  /** The overload of `value` by which Gson writes a null, which a subclass of the writer can tell. */
  readonly writeNull?: (writer: GsonWriter) => void;
  /** Given if a plan knows what it does. */
  readonly form?: number;
}

/** Codecs by the name of their class. A primitive type goes by its box. */
export type CodecTable = Readonly<Record<string, Codec>>;

export class CodecAdapter extends TypeAdapter {
  override readonly keepsNull = true;
  private readonly codec: Codec<JRef>;
  private readonly valueClass: JClass;

  /** Writing takes any instance of `writtenClass`. */
  constructor(
    codec: Codec,
    cls: JClass,
    private readonly gson: Gson,
    writtenClass = boxedClass(cls),
  ) {
    super(`built-in ${cls.simpleName} adapter`);
    this.codec = codec as Codec<JRef>;
    this.valueClass = writtenClass;
    const isQuoted = codec.form === Form.LONG && gson.options.writesLongsAsStrings;
    this.plan = codec.form && !isQuoted ? new Plan(codec.form, boxedClass(cls)) : undefined;
  }

  override read(reader: GsonReader): JRef {
    return reader.takeNull() ? null : this.codec.read(reader, this.gson);
  }

  override write(writer: GsonWriter, value: JRef): void {
    if (value !== null) this.codec.write(writer, checkCast(value, this.valueClass), this.gson);
    else if (this.codec.writeNull) this.codec.writeNull(writer);
    else writer.nullValue();
  }
}

const NUMBER_BOX = /^java\.lang\.(Byte|Short|Integer|Long|Float|Double)$/;

export function codecSource(title: string, whyNot: string, codecs: CodecTable): AdapterSource {
  const nameOf = ({ raw }: TypeToken): string => boxedClass(raw).name;
  return builtIn(
    title,
    whyNot,
    (token) => Object.hasOwn(codecs, nameOf(token)),
    (token, gson) => {
      const written = NUMBER_BOX.test(nameOf(token)) ? classNamed('java.lang.Number') : undefined;
      return new CodecAdapter(codecs[nameOf(token)], token.raw, gson, written);
    },
  );
}
