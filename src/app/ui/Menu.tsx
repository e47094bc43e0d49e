import type { KeyboardEvent, ReactNode } from 'react';
import type { ButtonProps } from './Button.tsx';
import { indexAfterKey } from './keys.ts';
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
    <Popover {...button} role="menu" onKeyDown={moveFocus}>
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

function moveFocus(event: KeyboardEvent): void {
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>('[role=menuitem]:enabled')];
  const index = indexAfterKey(event.key, items.indexOf(event.target as HTMLElement), items.length, 'vertical');
  if (index === undefined) return;
  event.preventDefault();
  items[index].focus();
}
