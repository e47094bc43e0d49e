import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes.ts';

export interface ButtonProps extends Omit<ComponentProps<'button'>, 'children'> {
  readonly label: string;
  readonly icon?: LucideIcon;
  /** Shows the label only as a tooltip and to screen readers. */
  readonly iconOnly?: boolean;
  readonly variant?: 'outlined' | 'primary';
}

export function Button({ label, icon: Icon, iconOnly, variant, className, ...rest }: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={classes('button', variant, iconOnly && 'icon-only', className)}
      title={iconOnly ? label : undefined}
      {...rest}
    >
      {Icon && <Icon />}
      <span className={iconOnly ? 'visually-hidden' : 'button-label'}>{label}</span>
    </button>
  );
}
