import { useId, type ReactNode } from 'react';

interface SegmentedProps<Id extends string> {
  readonly label: string;
  readonly options: readonly { readonly id: Id; readonly label: string; readonly title?: string }[];
  readonly selected: Id;
  readonly onSelect: (id: Id) => void;
}

/** A few choices side by side, one click apart. */
export function Segmented<Id extends string>({ label, options, selected, onSelect }: SegmentedProps<Id>): ReactNode {
  const group = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option.id} title={option.title}>
          <input type="radio" name={group} checked={option.id === selected} onChange={() => onSelect(option.id)} />
          {option.label}
        </label>
      ))}
    </div>
  );
}
