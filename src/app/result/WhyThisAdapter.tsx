import { Check, Minus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AdapterChoice } from '../../core/gson/observe/reports.ts';
import { Places } from '../run/Places.tsx';
import { Popover } from '../ui/Popover.tsx';
import './why-this-adapter.css';

const VERDICT_ICONS = { chosen: Check, declined: X, outranked: Minus };

export function WhyThisAdapter({ choice }: { readonly choice: AdapterChoice }): ReactNode {
  return (
    <Popover label="Why this adapter" className="link" width={460}>
      {() => (
        <div className="form">
          <p>
            For <code className="syntax-type">{choice.type}</code>, Gson asks these in order and takes the first that
            fits.
          </p>
          <ol className="candidates">
            {choice.candidates.map(({ title, verdict, reason, code }, index) => {
              const Icon = VERDICT_ICONS[verdict];
              return (
                <li key={index} data-verdict={verdict}>
                  <Icon role="img" aria-label={verdict} />
                  <div>
                    {title} <Places origin="problems" code={code} />
                    <p className="hint">{reason}</p>
                  </div>
                </li>
              );
            })}
          </ol>
        </div>
      )}
    </Popover>
  );
}
