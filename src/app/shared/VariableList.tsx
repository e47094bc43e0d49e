import type { ReactNode } from 'react';
import type { Variable } from '../../core/gson/observe/reports.ts';

export function VariableList({ variables }: { readonly variables: readonly Variable[] }): ReactNode {
  return (
    <ul className="mono">
      {variables.map(({ name, type, text }, index) => (
        <li key={index} className="truncate" title={`${type} ${name} = ${text}`}>
          <span className="syntax-name">{name}</span> <span className="muted">=</span> {text}
        </li>
      ))}
    </ul>
  );
}
