// How components reach the model. This folder also holds whatever else several panes use and that knows of Peekson.
import { createContext, use, useEffect, useEffectEvent, useState } from 'react';
import { useStore, type ExtractState, type StoreApi } from 'zustand';
import type { CodeAnalysis } from '../../jobs/binding/messages.ts';
import type { JobInput, JobName } from '../../worker/job-list.ts';
import { type JobSlot, type StateOfJob } from '../model/jobs.ts';
import type { Parts, Workbench } from '../model/workbench.ts';

export const WorkbenchContext = createContext<Workbench | undefined>(undefined);

/** A part of the model. Asking for one of the later parts suspends the component until they have loaded. */
export function usePart<Name extends keyof Parts>(name: Name): Parts[Name] {
  const { firstParts, allParts } = use(WorkbenchContext)!;
  return (firstParts as Partial<Parts>)[name] ?? use(allParts)[name];
}

/** A part's state, or what `select` takes from it. The component is drawn again when that changes. */
export function usePartState<Name extends keyof Parts, Selected = ExtractState<Parts[Name]>>(
  name: Name,
  select?: (state: ExtractState<Parts[Name]>) => Selected,
): Selected {
  return useStore(usePart(name) as unknown as StoreApi<ExtractState<Parts[Name]>>, select!);
}

/** Runs a job on the open document for as long as the component is shown. Undefined input runs nothing. */
export function useJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name> | undefined,
): { state: StateOfJob<Name>; slot: JobSlot<Name> } {
  const { createSlot } = usePart('jobs');
  const [slot] = useState(() => createSlot(name));
  const run = useEffectEvent(() => slot.run(input));
  const inputText = JSON.stringify(input);
  useEffect(() => run(), [inputText]);
  useEffect(() => () => slot.run(undefined), [slot]);
  return { state: useStore(slot), slot };
}

export function useAnalysis(): CodeAnalysis | undefined {
  return useStore(usePart('run').analysisSlot, (state) => ('output' in state ? state.output : undefined));
}
