import { cached } from '../../common/lazy.ts';
import { environment } from '../../jvm/environment.ts';
import { JObject, type JRef } from '../../jvm/object.ts';
import { javaHashCode } from '../../jvm/values.ts';

const RENAMED_LANGUAGES = new Map([
  ['iw', 'he'],
  ['ji', 'yi'],
  ['in', 'id'],
]);

export class JLocale extends JObject {
  static override javaName = 'java.util.Locale';
  readonly language: string;
  readonly country: string;

  constructor(
    language: string,
    country = '',
    readonly variant = '',
    readonly script = '',
  ) {
    super();
    const lower = language.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
    this.language = RENAMED_LANGUAGES.get(lower) ?? lower;
    this.country = country.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
  }

  override equals(other: JRef): boolean {
    return other instanceof JLocale && this.parts.every((part, index) => part === other.parts[index]);
  }

  override hashCode(): number {
    return this.parts.reduce((hash, part) => (Math.imul(hash, 31) + javaHashCode(part)) | 0, 0);
  }

  override toString(): string {
    const { language, country, variant, script } = this;
    if (!language && !country) return '';
    const tail = [variant, script && `#${script}`].filter(Boolean);
    return [language, ...(country || tail.length > 0 ? [country] : []), ...tail].join('_');
  }

  private get parts(): string[] {
    return [this.language, this.script, this.country, this.variant];
  }
}

const sharedLocales = new Map<string, JLocale>();

/** The one shared object for a locale that the JDK has a constant for. */
export function localeOf(language: string, country = ''): JLocale {
  return cached(sharedLocales, `${language}_${country}`, () => new JLocale(language, country));
}

const createSetting = (): { locale: JLocale } => ({ locale: localeOf('en', 'US') });

export function defaultLocale(): JLocale {
  return environment().state(createSetting).locale;
}

export function setDefaultLocale(locale: JLocale): void {
  environment().state(createSetting).locale = locale;
}

/** The id of a `Locale`, or of the default one. */
export function localeId(locale: JObject = defaultLocale()): string {
  return locale.toString();
}
