import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { CodeFrame, TraceStep } from '../../../core/gson/observe/reports.ts';
import { describeLine } from '../../shared/Places.tsx';
import { VariableList } from '../../shared/VariableList.tsx';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';
import { classes } from '../../ui/classes.ts';
import { Pane } from '../../ui/Pane.tsx';
import './locals.css';

/** The user's methods that are running at the current step, and the expressions that the user watches. */
export function LocalsPane(): ReactNode {
  const step = usePartState('trace', (state) => state.step);
  const { add } = usePart('watches');
  const [draft, setDraft] = useState('');
  return (
    <Pane title="Locals" region>
      <div className="scroll locals" tabIndex={0}>
        <Watches step={step} />
        {step?.frames.map((frame, index) => (
          <Frame key={index} frame={frame} />
        ))}
        {!step?.frames.length && (
          <p className="muted">{step ? 'None of your code is running at this step.' : 'The run has finished.'}</p>
        )}
      </div>
      <form
        className="locals-prompt"
        onSubmit={(event) => {
          event.preventDefault();
          add(draft);
          setDraft('');
        }}
      >
        <span aria-hidden>›</span>
        <input
          className="mono"
          aria-label="Evaluate an expression"
          placeholder="Evaluate an expression"
          spellCheck={false}
          value={draft}
          onChange={({ target }) => setDraft(target.value)}
        />
      </form>
    </Pane>
  );
}

function Frame({ frame: { method, code, variables } }: { readonly frame: CodeFrame }): ReactNode {
  const { select } = usePart('selection');
  // A `this` without fields says nothing that the method's name does not.
  const shown = variables.filter(({ name, text }) => name !== 'this' || !text.endsWith('{}'));
  return (
    <>
      <h3>
        <span className="truncate mono">{method}</span>
        {code && (
          <Button label={describeLine(code)} className="link" onClick={() => select({ code, origin: 'trace' })} />
        )}
      </h3>
      <VariableList variables={shown} />
    </>
  );
}

function Watches({ step }: { readonly step: TraceStep | undefined }): ReactNode {
  const { remove } = usePart('watches');
  const { expressions, values, isStale } = usePartState('watches');
  if (expressions.length === 0) return undefined;
  return (
    <ul className="watches mono" aria-label="Expressions">
      {expressions.toReversed().map((expression) => {
        const value = step && values.get(expression);
        return (
          <li key={expression}>
            <span className={classes('spacer', isStale && 'stale')}>
              <span className="syntax-name">{expression}</span>{' '}
              {value && 'error' in value ? (
                <span className="error">✖ {value.error}</span>
              ) : (
                <>
                  <span className="muted">=</span> {value?.text ?? '…'} <span className="muted">{value?.type}</span>
                </>
              )}
            </span>
            <Button label={`Remove ${expression}`} icon={X} iconOnly onClick={() => remove(expression)} />
          </li>
        );
      })}
    </ul>
  );
}
