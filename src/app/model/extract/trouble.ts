import type { Trouble } from '../../../jobs/extract/trouble.ts';
import { formatPlace } from '../../format.ts';

export function describeTrouble(trouble: Trouble): string {
  switch (trouble.kind) {
    case 'fault':
      return `Reading ended at ${formatPlace(trouble.fault.at)}: ${trouble.fault.message}.`;
    case 'limit':
      return `${trouble.message}.`;
    case 'not-unique':
      return `Expected exactly one match, but there ${trouble.places.length === 0 ? 'is none' : 'are at least two'}.`;
  }
}
