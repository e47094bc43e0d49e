import { createStore } from 'zustand/vanilla';
import type { Change, Diagnosis, Fix } from '../../../core/diagnose/problem.ts';
import type { Setting } from '../../../core/shrink/trials.ts';
import { withoutBackticks } from '../../format.ts';
import type { ProblemMark } from '../annotations.ts';
import type { FirstParts } from '../first-parts.ts';
import { currentAnswerOf } from '../jobs.ts';
import type { RunPart } from '../run/run.ts';
import type { Workspace } from '../workspace.ts';

/** In a larger document, fixes are tried only when the user asks. */
const MAX_THOROUGH_BYTES = 5e6;

function marksOf({ problems }: Diagnosis): ProblemMark[] {
  return problems.flatMap(({ severity, samples, message }) =>
    samples.flatMap(({ bytes }) => (bytes && severity !== 'note' ? [{ bytes, severity, message }] : [])),
  );
}

export type DiagnosisPart = ReturnType<typeof createDiagnosis>;

export function createDiagnosis({ json, workspace, edits, annotations }: FirstParts, run: RunPart) {
  const store = createStore<{ readonly isThorough: boolean }>(() => ({ isThorough: true }));
  const diagnosisSlot = run.createFollowUp('diagnose');

  diagnosisSlot.subscribe((state, before) => {
    const current = currentAnswerOf(state);
    if (current !== currentAnswerOf(before)) annotations.mark('problems', current && marksOf(current));
  });

  /** The run, and what counts as a problem in it. Undefined without code. */
  function question(): Setting | undefined {
    const { request } = run.getState();
    const { failOnUnknown, roundTrip } = workspace.getState().settings;
    return request && { ...request, failOnUnknown, roundTrip };
  }

  /** `isThorough` also tries each fix, entry point and Gson version, at the cost of a pass over the document for each. */
  function diagnose(isThorough: boolean): void {
    const asked = question();
    store.setState({ isThorough });
    diagnosisSlot.run(asked && { ...asked, tryFixes: isThorough, tryOtherWays: isThorough });
  }

  function applyFix({ title, change }: Fix): void {
    edits.applyEdit(`Applied: ${withoutBackticks(title)}`, editFor(change, workspace.getState()));
  }

  run.afterEachBinding(() => diagnose((json.getState().document?.blob.size ?? 0) <= MAX_THOROUGH_BYTES));

  return { ...store, diagnosisSlot, question, diagnose, applyFix };
}

/** The members of a workspace that a fix replaces. */
function editFor({ files, type, entry, input, lines }: Change, workspace: Workspace): Partial<Workspace> {
  const merged = new Map([...workspace.files, ...(files ?? [])].map(({ name, text }) => [name, { name, text }]));
  return {
    ...(files && { files: [...merged.values()] }),
    ...(type !== undefined && { type }),
    ...(entry && { settings: { ...workspace.settings, entry } }),
    ...(input !== undefined && { input: { kind: 'text', text: input } }),
    ...(lines !== undefined && { reading: { ...workspace.reading, lines } }),
  };
}
