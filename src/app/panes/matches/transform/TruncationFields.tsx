import type { ReactNode } from 'react';
import { usePart, usePartState } from '../../../shared/workbench.ts';
import { Checkbox } from '../../../ui/Checkbox.tsx';

export function TruncationFields(): ReactNode {
  const { maxString, ellipsis = false, cutNames = false } = usePartState('transform');
  const set = usePart('transform').setState;
  return (
    <div className="form-row truncation">
      <label className="check">
        Cut strings at
        <input
          className="field"
          type="number"
          min={0}
          placeholder="none"
          value={maxString ?? ''}
          onChange={({ target: { valueAsNumber } }) =>
            set({ maxString: valueAsNumber >= 0 ? Math.floor(valueAsNumber) : undefined })
          }
        />
      </label>
      {maxString !== undefined && (
        <>
          <Checkbox label="Ellipsis" checked={ellipsis} onChange={(isOn) => set({ ellipsis: isOn })} />
          <Checkbox label="Names too" checked={cutNames} onChange={(isOn) => set({ cutNames: isOn })} />
        </>
      )}
    </div>
  );
}
