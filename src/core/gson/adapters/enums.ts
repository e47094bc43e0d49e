import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import type { JEnum } from '../../jvm/enum.ts';
import { platform } from '../../jvm/environment.ts';
import type { JRef } from '../../jvm/object.ts';
import { Refusal } from '../../jvm/refusal.ts';
import { checkCast } from '../../jvm/values.ts';
import { TypeAdapter } from '../adapter.ts';
import type { GsonReader } from '../io/reader.ts';
import type { GsonWriter } from '../io/writer.ts';
import { serializedNames } from '../reflection/naming.ts';
import { builtIn } from './built-in.ts';

const ENUM = 'java.lang.Enum';

class EnumAdapter extends TypeAdapter {
  override readonly keepsNull = true;
  private readonly byName = new Map<string, JEnum>();
  private readonly byDescription = new Map<string, JEnum>();
  /** Why some constant's `toString` is not known. */
  private undescribed: Refusal | undefined = undefined;
  private readonly names = new Map<JRef, string>();

  constructor(cls: JClass) {
    super('built-in enum adapter');
    for (const field of cls.fields.filter((each) => each.isEnumConstant)) {
      const constant = field.get(null) as JEnum;
      const names = serializedNames(field) ?? [constant.name];
      for (const name of names) this.byName.set(name, constant);
      if (platform().enumsByToString) this.describe(constant);
      this.names.set(constant, names[0]);
    }
  }

  override read(reader: GsonReader): JRef {
    if (reader.takeNull()) return null;
    const text = reader.nextString();
    const named = this.byName.get(text);
    if (!named && this.undescribed) throw this.undescribed;
    return named ?? this.byDescription.get(text) ?? null;
  }

  override write(writer: GsonWriter, constant: JRef): void {
    writer.stringValue(this.names.get(checkCast(constant, classNamed(ENUM))) ?? null);
  }

  private describe(constant: JEnum): void {
    try {
      this.byDescription.set(constant.toString(), constant);
    } catch (error) {
      if (!(error instanceof Refusal && error.absentCode)) throw error;
      this.undescribed = error;
    }
  }
}

export const ENUMS = builtIn(
  'built-in enum adapter',
  'it is not an enum',
  (token) => token.isA(ENUM) && token.raw.name !== ENUM,
  // A constant with a body has a class of its own.
  ({ raw }) => new EnumAdapter(raw.superclass?.name === ENUM ? raw : (raw.superclass ?? raw)),
);
