import { type GsonVersion, platformOf } from '../jvm/platform.ts';

export const MALFORMED_JSON = 'com.google.gson.stream.MalformedJsonException';
export const END_OF_FILE = 'java.io.EOFException';
export const ILLEGAL_STATE = 'java.lang.IllegalStateException';
export const NUMBER_FORMAT = 'java.lang.NumberFormatException';
export const IO_EXCEPTION = 'java.io.IOException';

/** The line with which Gson ends a message to point at its troubleshooting guide, if it does. */
export function troubleshootingLine(version: GsonVersion, topic: string): string {
  return platformOf(version).troubleshootingLinks
    ? `\nSee https://github.com/google/gson/blob/main/Troubleshooting.md#${topic}`
    : '';
}

export function lenientHint(version: GsonVersion | undefined): string {
  const call = platformOf(version).strictness ? 'setStrictness(Strictness.LENIENT)' : 'setLenient(true)';
  return `Use JsonReader.${call} to accept malformed JSON`;
}
