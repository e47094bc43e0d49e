import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { JobName } from '../../worker/job-list.ts';
import type { JobSlot } from '../model/jobs.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';

/** Says that a job was cancelled or could not work, and offers another try. */
export function JobTrouble<Name extends JobName>({ slot }: { readonly slot: JobSlot<Name> }): ReactNode {
  const failure = useStore(slot, (state) => (state.status === 'failed' ? state.failure : undefined));
  const isCancelled = useStore(slot, ({ status }) => status === 'cancelled');
  if (!failure && !isCancelled) return null;
  return (
    <Notice tone={failure ? 'error' : 'warning'}>
      {failure?.message ?? 'Cancelled, so this is incomplete.'}{' '}
      <Button label="Run again" className="link" onClick={slot.retry} />
    </Notice>
  );
}
