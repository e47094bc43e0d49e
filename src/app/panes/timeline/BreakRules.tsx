import { CircleDot } from 'lucide-react';
import type { ReactNode } from 'react';
import { faultInPath } from '../../../core/extract/parse.ts';
import { type BreakRules, NO_BREAK_RULES } from '../../model/trace/debugger.ts';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { Popover } from '../../ui/Popover.tsx';

const faultIn = (path: string): string | undefined => faultInPath(path.trim() || '$');

export function BreakRulesButton(): ReactNode {
  const trace = usePart('trace');
  const { clearBreakpoints } = usePart('breakpoints');
  const rules = usePartState('trace', ({ breakRules }) => breakRules);
  const lineCount = usePartState('breakpoints', ({ lines }) => lines.length);
  const valueCount = usePartState('annotations', ({ valueBreakpoints }) => valueBreakpoints.length);
  const count = lineCount + valueCount + Object.values(rules).filter(Boolean).length;
  const pathFault = faultIn(rules.path);
  const change = (changed: Partial<BreakRules>): void => trace.setState({ breakRules: { ...rules, ...changed } });

  function clear(): void {
    clearBreakpoints();
    change(NO_BREAK_RULES);
  }

  return (
    <Popover label={count > 0 ? `Breakpoints (${count})` : 'Breakpoints'} icon={CircleDot} width={360}>
      {(close) => (
        <form
          className="form"
          onSubmit={(event) => {
            event.preventDefault();
            close();
            trace.runCommand('continue');
          }}
        >
          <label className="form-field">
            Break at each value that a query selects
            <input
              className="field mono"
              placeholder="$.films[*].runtime"
              spellCheck={false}
              value={rules.path}
              aria-invalid={pathFault !== undefined}
              onChange={({ target }) => change({ path: target.value })}
            />
          </label>
          {pathFault && <p className="error">{pathFault}</p>}
          <label className="form-field">
            Break when a condition turns true
            <input
              className="field mono"
              placeholder="text.isEmpty()"
              spellCheck={false}
              value={rules.condition}
              onChange={({ target }) => change({ condition: target.value })}
            />
          </label>
          <Checkbox
            label="Break at problems"
            checked={rules.onProblems}
            onChange={(isOn) => change({ onProblems: isOn })}
          />
          <p className="hint">To break on a line, click its number. On a token or a value, press F9.</p>
          <div className="form-row">
            <Button type="submit" label="Run to the next" variant="primary" disabled={pathFault !== undefined} />
            <Button label="Clear all" variant="outlined" disabled={count === 0} onClick={clear} />
          </div>
        </form>
      )}
    </Popover>
  );
}
