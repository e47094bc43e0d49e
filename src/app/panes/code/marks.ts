import { useMemo } from 'react';
import { useStore } from 'zustand';
import type { Problem } from '../../../core/diagnose/problem.ts';
import type { BindOutput, CodeAnalysis } from '../../../jobs/binding/messages.ts';
import { withoutBackticks } from '../../format.ts';
import { outputOf } from '../../model/jobs.ts';
import { firstFailureOf } from '../../model/values/value-search.ts';
import { usePart } from '../../shared/workbench.ts';

export type CodeMark = CodeAnalysis['marks'][number];

/** What to underline: faults of the code itself, and where the run failed or lost data. Undefined while either is out of date. */
export function useCodeMarks(): readonly CodeMark[] | undefined {
  const { analysisSlot, bindSlot } = usePart('run');
  const { diagnosisSlot } = usePart('diagnosis');
  const analysis = useStore(analysisSlot);
  const bind = useStore(bindSlot);
  const diagnosis = useStore(diagnosisSlot);
  return useMemo(() => {
    if (analysis.status === 'stale' || bind.status === 'stale') return undefined;
    const own = outputOf(analysis)?.marks ?? [];
    const problems = outputOf(diagnosis)?.problems ?? [];
    const ofRun = [...(bind.status === 'done' ? marksOfRun(bind.output) : []), ...problems.flatMap(markOfProblem)];
    return [
      ...own,
      ...ofRun.filter(({ at }) => !own.some((mark) => mark.at.file === at.file && mark.at.line === at.line)),
    ];
  }, [analysis, bind, diagnosis]);
}

export function useFaultyFiles(): ReadonlySet<string> {
  const marks = useCodeMarks();
  return useMemo(
    () => new Set(marks?.filter(({ severity }) => severity === 'error').map(({ at }) => at.file)),
    [marks],
  );
}

function markOfProblem({ code, severity, pathPattern, message }: Problem): CodeMark[] {
  return code && severity !== 'note'
    ? [{ at: code, severity, message: `${pathPattern}: ${withoutBackticks(message)}` }]
    : [];
}

function marksOfRun(output: BindOutput): CodeMark[] {
  const failure = firstFailureOf(output);
  const marks: CodeMark[] = failure?.code ? [{ at: failure.code, severity: 'error', message: failure.message }] : [];
  for (const { code, message } of output.misreads) if (code) marks.push({ at: code, severity: 'warning', message });
  for (const { code, reason } of output.unusedAdapters)
    if (code) marks.push({ at: code, severity: 'warning', message: reason });
  return marks;
}
