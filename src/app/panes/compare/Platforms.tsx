import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { PlatformAnswer } from '../../../core/compare/platforms.ts';
import { GSON_VERSIONS, JDK_VERSIONS } from '../../../core/jvm/platform.ts';
import { countOf } from '../../format.ts';
import { answerOf } from '../../model/jobs.ts';
import { JobTrouble } from '../../shared/JobTrouble.tsx';
import { usePart } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';
import { classes } from '../../ui/classes.ts';

const JDKS = JDK_VERSIONS.toReversed();

export function Platforms(): ReactNode {
  const { platformsSlot, tryPlatforms } = usePart('pin');
  const state = useStore(platformsSlot);
  const hasResult = useStore(usePart('run').bindSlot, ({ status }) => status === 'done');
  const latest = useStore(platformsSlot.latest).output;
  const answers = answerOf(state) ?? latest;
  const isCurrent = answerOf(state) !== undefined;

  let body: ReactNode = (
    <table className={classes('platforms', answers && !isCurrent && 'stale')} aria-busy={state.status !== 'done'}>
      <thead>
        <tr>
          <td />
          {JDKS.map((jdk) => (
            <th key={jdk} scope="col">
              JDK {jdk}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {GSON_VERSIONS.map((gson) => (
          <tr key={gson}>
            <th scope="row">Gson {gson}</th>
            {JDKS.map((jdk) => (
              <td key={jdk}>
                <Answer
                  answer={answers?.find(({ gsonVersion, jdkVersion }) => gsonVersion === gson && jdkVersion === jdk)}
                />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
  if (answers?.length === 0) body = <p className="muted">There is no result to compare.</p>;
  if (state.status === 'idle' && hasResult) {
    body = (
      <p className="muted">
        Each version reads the whole document, which takes a while for one so large.{' '}
        <Button label="Try them" className="link" onClick={tryPlatforms} />
      </p>
    );
  }
  return (
    <section className="form-field" aria-label="Other versions">
      <h3>Would another version differ?</h3>
      <JobTrouble slot={platformsSlot} />
      {body}
    </section>
  );
}

function Answer({ answer }: { readonly answer: PlatformAnswer | undefined }): ReactNode {
  const { compareWith } = usePart('pin');
  if (!answer) return <span className="muted">…</span>;
  const { gsonVersion: gson, jdkVersion: jdk, isOwn, changeCount, refusal } = answer;
  if (isOwn) return <strong>this run</strong>;
  if (!refusal && changeCount === 0) return <span className="muted">the same</span>;
  const label = refusal ? 'cannot run' : countOf(changeCount, 'change');
  return <Button label={label} title={refusal} className="link" onClick={() => compareWith({ gson, jdk })} />;
}
