import { JSimpleDateFormat } from '../jdk/text/date-format.ts';
import { platform } from '../jvm/environment.ts';
import { illegalArgument, JavaException, rewording } from '../jvm/exception.ts';
import { missingSupertypeOf, refuseMissing } from '../jvm/missing-class.ts';
import { doubleToString } from '../jvm/number-text.ts';
import { JObject, type JRef } from '../jvm/object.ts';
import type { CodeRange } from '../jvm/refusal.ts';
import { objectClass } from '../jvm/types.ts';
import { classOf, requireNonNull } from '../jvm/values.ts';
import { TypeAdapter } from './adapter.ts';
import { callbackOf, converterOf } from './adapters/java-callbacks.ts';
import { type Registration, TypeRegistration } from './adapters/registration.ts';
import { RefusingAdapter } from './adapters/stand-ins.ts';
import { DEFAULT_OPTIONS, type Direction, type Exclusion, type GsonOptions } from './options.ts';
import { TypeToken } from './types/type-token.ts';

export class GsonBuilder extends JObject {
  static override javaName = 'com.google.gson.GsonBuilder';

  constructor(public options: GsonOptions = DEFAULT_OPTIONS) {
    super();
  }

  set(change: Partial<GsonOptions>): this {
    this.options = { ...this.options, ...change };
    return this;
  }

  register(registration: Registration): this {
    return this.set({ registrations: [...this.options.registrations, registration] });
  }

  /** As `registerTypeAdapter` and `registerTypeHierarchyAdapter`. One object may be several things at once. */
  registerObject(type: JRef, given: JRef, isHierarchy: boolean, at: CodeRange | undefined): this {
    const token = new TypeToken(requireNonNull(type));
    const create = isHierarchy ? undefined : callbackOf(given, 'InstanceCreator');
    if (platform().explainsArguments) requireNonNull(given);
    const converter = given instanceof JObject ? converterOf(given, at) : undefined;
    if (!create && !converter && !(given instanceof TypeAdapter)) {
      const missing = given instanceof JObject ? missingSupertypeOf(given.cls) : undefined;
      if (missing)
        return this.register(new TypeRegistration(token, new RefusingAdapter(refuseMissing(missing)), isHierarchy));
      const problem = 'does not implement any supported type adapter class or interface';
      throw illegalArgument(platform().explainsArguments ? `Class ${classOf(given).name} ${problem}` : null);
    }
    const isForObject = type === objectClass() && !isHierarchy && platform().checksBuilderArguments;
    if (isForObject || (platform().refusesTreeAdapters && token.isA('com.google.gson.JsonElement')))
      throw illegalArgument(`Cannot override built-in adapter for ${token.raw.toString()}`);
    if (create) this.set({ instanceCreators: [...this.options.instanceCreators, { token, create }] });
    if (converter) this.register(new TypeRegistration(token, converter, isHierarchy));
    if (given instanceof TypeAdapter) this.register(new TypeRegistration(token, given, isHierarchy));
    return this;
  }

  exclude(direction: Direction, exclusion: Exclusion): this {
    const { exclusions } = this.options;
    return this.set({ exclusions: { ...exclusions, [direction]: [...exclusions[direction], exclusion] } });
  }

  setVersion(version: number): this {
    if (version === -1 && !platform().checksVersion) return this.set({ version: undefined });
    if (!(version >= 0) && platform().checksVersion)
      throw illegalArgument(`Invalid version: ${doubleToString(version)}`);
    return this.set({ version });
  }

  /** Gson 2.10 finds a bad pattern only in `create`. */
  setDatePattern(pattern: string | null): this {
    const invalid = (cause: JavaException): JavaException =>
      illegalArgument(`The date pattern '${pattern}' is not valid`, cause);
    if (pattern !== null && platform().checksBuilderArguments) rewording(() => new JSimpleDateFormat(pattern), invalid);
    return this.set({ datePattern: pattern ?? undefined });
  }

  setDateStyles(dateStyle: number, timeStyle = this.options.timeStyle): this {
    const invalid = [dateStyle, timeStyle].find((style) => style < 0 || style > 3);
    if (invalid !== undefined && platform().checksBuilderArguments) throw illegalArgument(`Invalid style: ${invalid}`);
    return this.set({ dateStyle, timeStyle, datePattern: undefined });
  }
}
