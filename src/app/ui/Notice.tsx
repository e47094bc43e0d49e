import { CircleX, Info, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './Button.tsx';

export const TONE_ICONS = { info: Info, warning: TriangleAlert, error: CircleX };

export type Tone = keyof typeof TONE_ICONS;

interface NoticeProps {
  readonly tone?: Tone;
  readonly children: ReactNode;
  readonly actions?: ReactNode;
  readonly onDismiss?: () => void;
}

/** A message across the width of a pane. */
export function Notice({ tone = 'info', children, actions, onDismiss }: NoticeProps): ReactNode {
  const Icon = TONE_ICONS[tone];
  return (
    <div className="notice" data-tone={tone} role={tone === 'error' ? 'alert' : 'note'}>
      <Icon />
      <div className="notice-body">
        <div>{children}</div>
        {actions && <div className="form-row">{actions}</div>}
      </div>
      {onDismiss && <Button label="Dismiss" icon={X} iconOnly onClick={onDismiss} />}
    </div>
  );
}
