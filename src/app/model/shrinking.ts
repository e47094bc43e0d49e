import { createStore } from 'zustand/vanilla';
import type { SharedReproduction } from '../../jobs/shrink.ts';
import type { FirstParts } from './first-parts.ts';
import { currentAnswerOf } from './jobs.ts';
import type { DiagnosisPart } from './problems/diagnosis.ts';
import type { RunPart } from './run/run.ts';
import type { SharingPart } from './sharing.ts';
import { toStored } from './storage/workspace-format.ts';
import { EMPTY_WORKSPACE, type Settings, type Workspace } from './workspace.ts';

interface ShrinkChoices {
  /** What Share offers. */
  readonly scope: 'workspace' | 'reproduction';
  /** In the diagnosis. */
  readonly problemIndex: number;
  readonly keepValues: boolean;
}

/** Makes a reproduction of one of the problems. It is dropped whenever the JSON, the code or a choice changes. */
export function createShrinking(
  { workspace }: FirstParts,
  run: RunPart,
  diagnosis: DiagnosisPart,
  sharing: SharingPart,
) {
  const store = createStore<ShrinkChoices>(() => ({ scope: 'workspace', problemIndex: 0, keepValues: false }));
  const shrinkSlot = run.createFollowUp('shrink');

  diagnosis.diagnosisSlot.subscribe(({ status }) => status === 'idle' && store.setState({ problemIndex: 0 }));

  function choose(choices: Partial<Pick<ShrinkChoices, 'problemIndex' | 'keepValues'>>): void {
    store.setState(choices);
    shrinkSlot.run(undefined);
  }

  function shrink(): void {
    const question = diagnosis.question();
    const found = currentAnswerOf(diagnosis.diagnosisSlot.getState());
    if (!question || !found) return;
    const { problemIndex, keepValues } = store.getState();
    // A fix holds whole files.
    const problems = found.problems.map((problem) => ({ ...problem, fixes: [] }));
    shrinkSlot.run({ ...question, diagnosis: { ...found, problems }, problemIndex, keepValues });
  }

  /** Undefined if it is too large for one. */
  const linkTo = (reproduction: SharedReproduction): Promise<string | undefined> =>
    sharing.urlOf(toStored(workspaceOf(reproduction, workspace.getState().settings)));

  const setScope = (scope: ShrinkChoices['scope']): void => store.setState({ scope });

  return { ...store, shrinkSlot, setScope, choose, shrink, linkTo };
}

/** It takes nothing from the user's workspace but the settings. */
function workspaceOf({ json, setting }: SharedReproduction, settings: Settings): Workspace {
  const { files, configFiles, type = '', using, entry, path = '', mode = 'all', lenient = false, lines } = setting;
  return {
    ...EMPTY_WORKSPACE,
    input: { kind: 'text', text: json },
    reading: { lenient, lines },
    files: files.map(({ name, text }) => ({ name, text })),
    configFiles: configFiles?.length ? configFiles : undefined,
    ...{ type, using, path, mode },
    settings: {
      ...settings,
      releaseBuild: setting.releaseBuild ?? false,
      entry: entry === 'anyButMain' ? undefined : entry,
    },
  };
}
