import { US } from '../../../jvm/dates/locale-data.ts';
import type { JObject } from '../../../jvm/object.ts';

/** The id of a `Locale`, or of the default one. */
export function localeId(locale?: JObject): string {
  return locale ? locale.toString() : US;
}
