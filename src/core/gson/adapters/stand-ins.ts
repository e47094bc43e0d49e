// What takes the place of an adapter or a factory whose code is not there.
import { Modifier } from '../../jvm/modifiers.ts';
import type { JRef } from '../../jvm/object.ts';
import type { Refusal } from '../../jvm/refusal.ts';
import { TypeAdapter } from '../adapter.ts';
import type { Gson } from '../gson.ts';
import type { TypeToken } from '../types/type-token.ts';
import { Registration, TypeRegistration } from './registration.ts';

/** It stops the run only if a value needs it. */
export class RefusingAdapter extends TypeAdapter {
  constructor(private readonly refusal: Refusal) {
    super();
  }

  override read(): JRef {
    throw this.refusal;
  }

  override write(): void {
    throw this.refusal;
  }
}

/** Gson alone fails on these, so a project that uses one has an adapter for it. */
const NEEDS_ADAPTER = /^java\.(time\.|util\.Optional|nio\.file\.Path$|io\.File$)/;

class StandInFactory extends Registration {
  readonly title: string;
  readonly code = undefined;

  constructor(
    name: string,
    private readonly refusal: Refusal,
  ) {
    super();
    this.title = `the factory that needs ${name}`;
  }

  override whyNot(): string {
    return 'its code is not here, and it is assumed to leave this type alone';
  }

  protected override adapterFor(token: TypeToken, gson: Gson): TypeAdapter | null {
    const { raw } = token;
    const isAbstract = (raw.modifiers & Modifier.abstract) !== 0 && raw.kind !== 'array' && raw.kind !== 'enum';
    if (!(raw.origin === 'source' ? isAbstract : NEEDS_ADAPTER.test(raw.name))) return null;
    const isServed = gson.options.registrations.some((other) => other instanceof TypeRegistration && other.fits(token));
    return isServed || raw.annotation('com.google.gson.annotations.JsonAdapter')
      ? null
      : new RefusingAdapter(this.refusal);
  }
}

/** A factory that passes on every type but those that could hardly be bound without it. */
export const standInFactory = (name: string, refusal: Refusal): Registration => new StandInFactory(name, refusal);
