import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes.ts';

interface CheckboxProps extends Pick<ComponentProps<'input'>, 'checked' | 'disabled' | 'id' | 'className' | 'title'> {
  readonly label: string;
  readonly onChange?: (isChecked: boolean) => void;
}

export function Checkbox({ label, className, title, onChange, ...input }: CheckboxProps): ReactNode {
  return (
    <label className={classes('check', className)} title={title}>
      <input type="checkbox" {...input} onChange={({ target }) => onChange?.(target.checked)} />
      {label}
    </label>
  );
}
