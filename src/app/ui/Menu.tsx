import type { ReactNode } from 'react';
import type { ButtonProps } from './Button.tsx';
import { moveFocusAmong } from './keys.ts';
import { Popover } from './Popover.tsx';

export interface MenuItem {
  readonly label: string;
  readonly hint?: string;
  readonly disabled?: boolean;
  readonly run: () => void;
}

interface MenuProps extends Omit<ButtonProps, 'role' | 'onKeyDown'> {
  readonly items: readonly MenuItem[];
}

export function Menu({ items, ...button }: MenuProps): ReactNode {
  return (
    <Popover {...button} role="menu" onKeyDown={(event) => moveFocusAmong('[role=menuitem]:enabled', event)}>
      {(close) =>
        items.map(({ label, hint, disabled, run }) => (
          <button
            key={label}
            type="button"
            role="menuitem"
            className="option"
            disabled={disabled}
            onClick={() => {
              close();
              run();
            }}
          >
            <span className="spacer">{label}</span>
            {hint && <span className="hint truncate">{hint}</span>}
          </button>
        ))
      }
    </Popover>
  );
}
