import { environment } from '../jvm/environment.ts';
import { troubleshootingLine } from '../stream/gson-messages.ts';

/** Whether the run is that of Gson 2.10 rather than 2.13.2. */
export function isOldGson(): boolean {
  return environment().gsonVersion === '2.10';
}

/** A message that only 2.13.2 gives; 2.10 throws the same exception without one. */
export function newerMessage(message: string): string | null {
  return isOldGson() ? null : message;
}

export function seeAlso(topic: string): string {
  return troubleshootingLine(environment().gsonVersion, topic);
}
