import type { ReactNode } from 'react';
import type { Trouble } from '../../../jobs/extract/trouble.ts';
import { formatPlace } from '../../format.ts';
import { describeTrouble } from '../../model/extract/trouble.ts';
import { usePart } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';

interface TroubleNoticeProps {
  readonly trouble: Trouble;
  /** Whether anything was produced before the trouble. */
  readonly isPartial: boolean;
}

export function TroubleNotice({ trouble, isPartial }: TroubleNoticeProps): ReactNode {
  const { select } = usePart('selection');
  const places = trouble.kind === 'not-unique' ? trouble.places : [];
  const buttons = places.map((place, index) => (
    <Button
      key={index}
      variant="outlined"
      className="place-button"
      label={`${place.path} at ${formatPlace(place)}`}
      onClick={() => select({ bytes: { from: place.byteOffset, to: place.byteOffset }, origin: 'path' })}
    />
  ));
  return (
    <Notice tone={trouble.kind === 'fault' ? 'warning' : 'error'} actions={buttons.length > 0 && buttons}>
      {isPartial && <strong>This result is partial. </strong>}
      {describeTrouble(trouble)}
    </Notice>
  );
}
