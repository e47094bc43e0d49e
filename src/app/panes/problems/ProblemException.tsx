import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { answerOf } from '../../model/jobs.ts';
import { firstFailureOf } from '../../model/values/value-search.ts';
import { ExceptionText } from '../../shared/ExceptionText.tsx';
import { usePart } from '../../shared/workbench.ts';

/** Here the address of Gson's guide would only push the fixes out of view. */
const GUIDE_LINE = /\nSee https:\S+/;

/** What Gson says of a problem, unless that is the exception which Result shows. */
export function ProblemException({ text }: { readonly text: string }): ReactNode {
  const output = useStore(usePart('run').bindSlot, answerOf);
  const failure = firstFailureOf(output);
  const isInResult = failure?.chain.some(
    (thrown) => `${thrown.class}: ${thrown.message}`.includes(text) || thrown.class === text,
  );
  return !isInResult && <ExceptionText className="muted" text={text.replace(GUIDE_LINE, '')} />;
}
