import type { ReactNode } from 'react';
import { Failure } from '../result/Failure.tsx';
import { bindOutputOf, bindSlot } from '../run/run.ts';

function useFailures() {
  const output = bindSlot.useState(bindOutputOf);
  return [output?.failure, ...(output?.matches.map((match) => match.failure) ?? [])].filter(
    (failure) => failure !== undefined,
  );
}

export function ProblemCount(): ReactNode {
  const { length } = useFailures();
  return length > 0 && <span className="badge error">{length}</span>;
}

export function ProblemsView(): ReactNode {
  return (
    <div className="scroll">
      {useFailures().map((failure, index) => (
        <Failure key={index} failure={failure} />
      ))}
    </div>
  );
}
