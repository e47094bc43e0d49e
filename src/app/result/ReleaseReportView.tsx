import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ReleaseReport } from '../../jobs/binding/messages.ts';
import { Places } from '../run/Places.tsx';
import { Button } from '../ui/Button.tsx';
import { countOf } from '../ui/format.ts';
import { copyText } from '../ui/transfer.ts';

/** What stops binding once R8 has renamed the fields, and the two cures. */
export function ReleaseReportView({ report: { broken, keepRules } }: { readonly report: ReleaseReport }): ReactNode {
  if (broken.length === 0) {
    return (
      <div className="empty">
        <p>Renaming breaks nothing: no field that Gson met depends on its own name.</p>
      </div>
    );
  }
  return (
    <div className="scroll form padded">
      <p>
        In a release build, {countOf(broken.length, 'field')} would no longer bind. Add this keep rule to{' '}
        <code>proguard-rules.pro</code>, or annotate each field.
      </p>
      <pre className="code-block" tabIndex={0}>
        {keepRules}
      </pre>
      <div>
        <Button
          label="Copy keep rule"
          icon={Copy}
          variant="outlined"
          onClick={() => void copyText(keepRules, 'the keep rule')}
        />
      </div>
      <table className="release-table">
        <thead>
          <tr>
            <th>Field</th>
            <th>Renamed</th>
            <th>Annotation that cures it</th>
            <th>Declared</th>
          </tr>
        </thead>
        <tbody>
          {broken.map(({ owner, field, renamed, annotation, code }) => (
            <tr key={`${owner}.${field}`}>
              <td className="mono">
                {owner}.{field}
              </td>
              <td className="mono">{renamed}</td>
              <td className="mono">{annotation}</td>
              <td>
                <Places origin="result" code={code} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
