import { type ReactNode, useId } from 'react';
import { ENTRIES } from '../../../core/run/spec.ts';
import { ENTRY_WORDS } from '../../shared/entries.ts';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { PlatformFields } from './PlatformFields.tsx';
import { ZONES } from './zones.ts';
import './settings.css';

const THEMES = [
  { id: 'system', label: 'System' },
  { id: 'light', label: 'Light' },
  { id: 'dark', label: 'Dark' },
] as const;

export function SettingsPanel(): ReactNode {
  const { setSettings } = usePart('workspace');
  const { setTheme } = usePart('theme');
  const { entry, zone, releaseBuild } = usePartState('workspace', (workspace) => workspace.settings);
  const { theme } = usePartState('theme');
  const id = useId();

  return (
    <div className="settings">
      <PlatformFields />

      <label htmlFor={`${id}-entry`}>Entry point</label>
      <select
        id={`${id}-entry`}
        className="field"
        value={entry ?? ''}
        onChange={({ target }) => setSettings({ entry: ENTRIES.find((each) => each === target.value) })}
      >
        <option value="">As the code suggests</option>
        {ENTRIES.map((each) => (
          <option key={each} value={each}>
            {ENTRY_WORDS[each].name}
          </option>
        ))}
      </select>
      {entry && <p className="hint">{ENTRY_WORDS[entry].hint}</p>}

      <label htmlFor={`${id}-zone`}>Time zone</label>
      <select
        id={`${id}-zone`}
        className="field"
        value={zone}
        onChange={({ target }) => setSettings({ zone: target.value })}
      >
        {(ZONES.includes(zone) ? ZONES : [zone, ...ZONES]).map((each) => (
          <option key={each}>{each}</option>
        ))}
      </select>

      <label htmlFor={`${id}-release`}>Release build</label>
      <Checkbox
        label="Rename fields as R8 would"
        id={`${id}-release`}
        checked={releaseBuild}
        onChange={(isOn) => setSettings({ releaseBuild: isOn })}
      />

      <span>Theme</span>
      <div>
        <Segmented label="Theme" options={THEMES} selected={theme} onSelect={setTheme} />
      </div>

      <p className="hint settings-note">
        The locale is en_US. Android’s runtime is not modelled, and words some messages differently.
      </p>
    </div>
  );
}
