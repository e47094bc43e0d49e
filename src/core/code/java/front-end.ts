import { unsupported } from '../../jvm/refusal.ts';
import type { FrontEnd } from '../front-end.ts';

export function loadJavaFrontEnd(): Promise<FrontEnd> {
  return Promise.reject(unsupported('Java'));
}
