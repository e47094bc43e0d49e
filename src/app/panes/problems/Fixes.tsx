import { ChevronDown, ChevronRight } from 'lucide-react';
import { memo, type ReactNode, useState } from 'react';
import { baseName } from '../../../core/common/words.ts';
import type { Change, Fix } from '../../../core/diagnose/problem.ts';
import { countOf } from '../../format.ts';
import { Prose } from '../../shared/Prose.tsx';
import { ENTRY_WORDS } from '../../shared/entries.ts';
import { usePart } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';
import { Diff } from '../../ui/Diff.tsx';

interface FixesProps {
  readonly fixes: readonly Fix[];
  /** Whether all are listed from the start, the best with its diff. */
  readonly startsOpen: boolean;
  /** The fixes were made for older code, and would undo what has changed since. */
  readonly isStale: boolean;
}

export function Fixes({ fixes, startsOpen, isStale }: FixesProps): ReactNode {
  const { applyFix } = usePart('diagnosis');
  const [shown, show] = useState(startsOpen ? 0 : undefined);
  const [listsAll, setListsAll] = useState(startsOpen);
  const listed = listsAll ? fixes : fixes.slice(0, 1);

  function apply(fix: Fix, button: HTMLElement): void {
    // The button goes with its problem, and the keyboard would lose its place.
    button.closest<HTMLElement>('.scroll')?.focus({ preventScroll: true });
    applyFix(fix);
  }

  return (
    <ul className="fixes">
      {listed.map((fix, index) => {
        const isOpen = index === shown;
        const Chevron = isOpen ? ChevronDown : ChevronRight;
        return (
          <li key={index}>
            <div className="fix">
              <button
                type="button"
                className="option"
                aria-expanded={isOpen}
                onClick={() => show(isOpen ? undefined : index)}
              >
                <Chevron className="muted" />
                <span>
                  <Prose text={fix.title} />
                </span>
              </button>
              <Button
                label="Apply fix"
                variant={isOpen ? 'primary' : 'outlined'}
                disabled={isStale}
                onClick={({ currentTarget }) => apply(fix, currentTarget)}
              />
            </div>
            {isOpen && <SteadyChangeView change={fix.change} isStale={isStale} />}
          </li>
        );
      })}
      {listed.length < fixes.length && (
        <li>
          <Button
            label={countOf(fixes.length - 1, 'other choice')}
            className="link"
            onClick={() => setListsAll(true)}
          />
        </li>
      )}
    </ul>
  );
}

/** A stale diff stays as it was drawn, since to fold it would move the list at each key. */
const SteadyChangeView = memo(ChangeView, (before, now) => now.isStale && now.change === before.change);

function ChangeView({ change, isStale }: { readonly change: Change; readonly isStale: boolean }): ReactNode {
  const { files = [], input, type, entry, lines } = change;
  const oldFiles = usePart('workspace').getState().files;
  const oldJson = usePart('json').getState().document?.text;
  if (isStale) return null;
  return (
    <div className="change form-field">
      {files.map(({ name, text }) => (
        <div key={name}>
          {oldFiles.length > 1 && <p className="hint">{baseName(name)}</p>}
          <SourceDiff before={oldFiles.find((old) => old.name === name)?.text ?? ''} after={text} />
        </div>
      ))}
      {input !== undefined && <Diff label="Change to the text" before={oldJson ?? ''} after={input} />}
      {type && (
        <p className="hint">
          Type becomes <code>{type}</code>.
        </p>
      )}
      {entry && <p className="hint">The entry point becomes {ENTRY_WORDS[entry].name}.</p>}
      {lines && <p className="hint">The text is read as one document a line.</p>}
    </div>
  );
}

/** New imports come first in a file, where they would push the change itself out of view. */
function SourceDiff({ before, after }: { readonly before: string; readonly after: string }): ReactNode {
  const oldLines = new Set(before.split('\n'));
  const lines = after.split('\n');
  const shown = lines.filter((line) => !line.startsWith('import ') || oldLines.has(line));
  const importCount = lines.length - shown.length;
  const [oldText, newText] = [before.trimStart(), shown.join('\n').trimStart()];
  return (
    <>
      {oldText !== newText && <Diff label="Change to the source" before={oldText} after={newText} />}
      {importCount > 0 && <p className="hint">It adds {countOf(importCount, 'import')}.</p>}
    </>
  );
}
