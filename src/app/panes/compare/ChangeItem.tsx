import type { ComponentType, ReactNode } from 'react';
import { capitalized } from '../../../core/common/words.ts';
import type { Difference, Sight } from '../../../core/compare/comparison.ts';
import type { Fix } from '../../../core/diagnose/problem.ts';
import { formatPathBriefly } from '../../format.ts';
import { JsonText } from '../../shared/JsonText.tsx';
import { Places } from '../../shared/Places.tsx';
import { Prose } from '../../shared/Prose.tsx';
import { usePartState } from '../../shared/workbench.ts';
import { classes } from '../../ui/classes.ts';

export type FixList = ComponentType<{
  readonly fixes: readonly Fix[];
  readonly startsOpen: boolean;
  readonly isStale: boolean;
}>;

interface ChangeItemProps {
  readonly change: Difference;
  /** Whether the pinned side's places are in the open document too. */
  readonly isSameJson: boolean;
  /** The only change has room for its fix's diff. */
  readonly isAlone: boolean;
  readonly isStale: boolean;
  readonly Fixes: FixList;
}

export function ChangeItem({ change, isSameJson, isAlone, isStale, Fixes }: ChangeItemProps): ReactNode {
  const { kind, path, to, field, matters, message, before, after, within, when, code, fix } = change;
  const bytes = after?.bytes ?? (isSameJson ? before?.bytes : undefined) ?? within;
  const isSelected = usePartState('selection', ({ selection }) => {
    const selected = selection?.bytes;
    return selected !== undefined && selected.from === bytes?.from;
  });
  const isByField = matters && field !== undefined && kind !== 'changed';
  return (
    <li className={classes('compare-change form-field', isSelected && 'is-selected')}>
      <div className="compare-title">
        <p className="places">
          {!bytes && <code>{formatPathBriefly(to ?? path)}</code>}
          <Places origin="compare" path={to ?? path} bytes={bytes} code={code} />
          {to && (
            <span className="muted">
              was <code>{formatPathBriefly(path)}</code>
            </span>
          )}
        </p>
        {when && <span className="badge">when {when}</span>}
        <span className={classes('badge', isByField && 'warning')}>{kind}</span>
      </div>
      {message && (
        <p className={classes(!matters && 'muted')}>
          <Prose text={capitalized(message)} />
        </p>
      )}
      {(before ?? after) && (
        <div className="sides">
          <SightCell label="Pinned" sight={before} />
          <SightCell label="Now" sight={after} />
        </div>
      )}
      {fix && <Fixes fixes={[fix]} startsOpen={isAlone} isStale={isStale} />}
    </li>
  );
}

function SightCell({ label, sight }: { readonly label: string; readonly sight: Sight | undefined }): ReactNode {
  const isJson = sight !== undefined && /^(["[{\d-]|true$|false$|null$)/.test(sight.text);
  return (
    <p className={classes('sight', !sight && 'is-absent muted')}>
      <span className="visually-hidden">{label}: </span>
      {!sight ? 'nothing' : <code>{isJson ? <JsonText text={sight.text} /> : sight.text}</code>}
    </p>
  );
}
