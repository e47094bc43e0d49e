import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { baseName } from '../../../core/common/words.ts';
import type { Choice } from '../../../core/project/project.ts';
import type { BindOutput } from '../../../jobs/binding/messages.ts';
import { answerOf } from '../../model/jobs.ts';
import { Places } from '../../shared/Places.tsx';
import { Prose } from '../../shared/Prose.tsx';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';
import './grounds.css';

const NOUNS = { gson: 'Gson', type: 'Type' };
/** The boxes Gson and Type offer them all. */
const MOST_OFFERED = { others: 2, rivals: 6 };

/** Those of the run, and that of the open fixture's type, which the run was given. */
function useChoices({ choices = [], type }: BindOutput): readonly Choice[] {
  const { openFixture, using } = usePartState('workspace');
  const { projectSlot } = usePart('fixtures');
  const fixture = useStore(projectSlot, (state) => answerOf(state)?.fixtures.find(({ file }) => file === openFixture));
  const gsonGiven = (chosen: string): Choice => {
    const isOfTest = fixture?.isUsingOfTest && fixture.using === chosen;
    return {
      about: 'gson',
      chosen,
      reason: isOfTest ? 'the test reads the file with it' : 'you chose it',
      others: [],
      rivals: [],
    };
  };
  const ofFixture: Choice[] =
    fixture?.type === type
      ? [
          {
            about: 'type',
            chosen: type,
            reason: fixture.reason,
            code: fixture.code,
            others: fixture.rivals,
            rivals: [],
          },
        ]
      : [];
  return [...ofFixture, ...choices, ...(using === undefined ? [] : [gsonGiven(using)])];
}

function useChoose(): (about: Choice['about'], name: string) => void {
  const workspace = usePart('workspace');
  return (about, name) => workspace.setState(about === 'gson' ? { using: name } : { type: name });
}

/** Asks where nothing in the code decides. */
export function Questions({ output: { choices = [] } }: { readonly output: BindOutput }): ReactNode {
  const choose = useChoose();
  return choices
    .filter(({ ambiguous }) => ambiguous)
    .map(({ about, chosen, rivals }) => {
      const names = [chosen, ...rivals];
      const buttons = names
        .slice(0, MOST_OFFERED.rivals)
        .map((name) => (
          <Button key={name} label={name} variant="outlined" className="mono" onClick={() => choose(about, name)} />
        ));
      const more = names.length - buttons.length;
      return (
        <Notice
          key={about}
          tone="warning"
          actions={[
            ...buttons,
            more > 0 && (
              <span key="" className="hint">
                and {more} more under {NOUNS[about]}
              </span>
            ),
          ]}
        >
          <strong>{about === 'gson' ? 'Which Gson reads this?' : 'Which type is this?'}</strong> The code does not
          decide it, and the result below is that of <code>{chosen}</code>.
        </Notice>
      );
    });
}

/** What the result rests on: each choice with its reason, and each assumption. */
export function Grounds({ output }: { readonly output: BindOutput }): ReactNode {
  const choices = useChoices(output);
  const choose = useChoose();
  const { entry, assumptions = [] } = output;
  const shown = entry === 'main' ? [] : choices;
  if (shown.length + assumptions.length === 0) return null;
  return (
    <dl className="grounds" aria-label="Choices and assumptions" tabIndex={0}>
      {shown.map(({ about, chosen, reason, code, others, rivals }, index) => (
        <div key={index}>
          <dt>{NOUNS[about]}</dt>
          <dd>
            <code>{chosen}</code>, because <Reason text={reason} code={code} />.
            {rivals.length === 0 &&
              others
                .slice(0, MOST_OFFERED.others)
                .map((other) => (
                  <Button
                    key={other}
                    label={`Use ${other}`}
                    className="link other-choice"
                    onClick={() => choose(about, other)}
                  />
                ))}
          </dd>
        </div>
      ))}
      {assumptions.map(({ message, code }) => (
        <div key={message}>
          <dt className="warning">Assumed</dt>
          <dd>
            <Prose text={message} /> <Places origin="result" code={code} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** The place that it names is a link. */
function Reason({ text, code }: { readonly text: string; readonly code: Choice['code'] }): ReactNode {
  const place = code && `\`${baseName(code.file)}:${code.line}\``;
  const index = place ? text.indexOf(place) : -1;
  if (!place || index < 0) return <Prose text={text} />;
  return (
    <>
      <Prose text={text.slice(0, index)} />
      <Places origin="result" code={code} />
      <Prose text={text.slice(index + place.length)} />
    </>
  );
}
