import { Check, CircleDashed, CircleX, Dot, FileText, TriangleAlert } from 'lucide-react';
import { type HTMLAttributes, type ReactNode, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import type { ProblemGroup } from '../../../core/compare/responses/problem-groups.ts';
import { byWeight, REASONS } from '../../../core/compare/responses/response.ts';
import type { ResponseStatus } from '../../../core/compare/responses/survey.ts';
import type { ResponseRow, SurveyOutput } from '../../../jobs/responses/survey.ts';
import { countOf, formatCount, withoutBackticks } from '../../format.ts';
import { answerOf, hasStopped } from '../../model/jobs.ts';
import { startsIn } from '../../model/run/ranges.ts';
import { JobTrouble } from '../../shared/JobTrouble.tsx';
import { Prose } from '../../shared/Prose.tsx';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { Button } from '../../ui/Button.tsx';
import { Empty } from '../../ui/Empty.tsx';
import { classes } from '../../ui/classes.ts';
import { columnHeaders, RowList } from '../../ui/rows/RowList.tsx';
import { Premises } from './Premises.tsx';
import './responses.css';

const STATUSES = {
  fails: { Icon: CircleX, tone: 'error' },
  problems: { Icon: TriangleAlert, tone: 'warning' },
  ok: { Icon: Check, tone: 'success' },
  binds: { Icon: Dot, tone: 'muted' },
  'left out': { Icon: CircleDashed, tone: 'muted' },
} satisfies Record<ResponseStatus, unknown>;

const HEADERS = columnHeaders(['Status', 'Response', 'Type']);

const MOST_GROUPS_SHOWN = 100;
const REQUEST = /^([A-Z]+ )([^/\s]+)\//;

/** A status, or the index of a group of problems. */
type Filter = ResponseStatus | number | undefined;

/** The problems that the responses share, over their list. A folder's list is the grid of fixtures. */
export function ResponsesView(): ReactNode {
  const { surveySlot } = usePart('responses');
  const { kind } = usePartState('responses');
  const state = useStore(surveySlot);
  const output = answerOf(state);
  const [chosen, setFilter] = useState<Filter>();
  const passes = (filter: Filter, row: ResponseRow): boolean =>
    typeof filter === 'number' ? (row.groups?.includes(filter) ?? false) : !filter || row.status === filter;
  // A fix may have emptied it.
  const filter = output?.rows.some((row) => passes(chosen, row)) ? chosen : undefined;
  const toggle = (other: Filter): void => setFilter(other === filter ? undefined : other);

  return (
    <>
      <JobTrouble slot={surveySlot} />
      {!output && !hasStopped(state) && <Empty>Reading the responses…</Empty>}
      {output && (
        <div className={classes('responses', state.status === 'stale' && 'stale')}>
          <Summary output={output} filter={filter} onToggle={toggle} hasList={kind !== 'fixtures'} />
          <div className={classes('response-findings', kind === 'fixtures' && 'is-alone')}>
            <Premises output={output} />
            <Groups groups={output.problems} filter={filter} onToggle={toggle} />
            {kind === 'fixtures' && state.status === 'done' && output.problems.length === 0 && (
              <p className="hint premise">No fixture has a problem.</p>
            )}
          </div>
          {kind !== 'fixtures' && <List output={output} rows={output.rows.filter((row) => passes(filter, row))} />}
        </div>
      )}
    </>
  );
}

interface FilterProps {
  readonly filter: Filter;
  readonly onToggle: (filter: Filter) => void;
}

function Summary(props: FilterProps & { readonly output: SurveyOutput; readonly hasList: boolean }): ReactNode {
  const { output, filter, onToggle, hasList } = props;
  const { traffic } = usePart('responses');
  const { openDocument } = useStore(traffic);
  const unlisted = output.total - output.rows.length;
  return (
    <div className="toolbar">
      <span>{countOf(output.total, 'response')}</span>
      {hasList &&
        (Object.keys(STATUSES) as ResponseStatus[]).map((status) => {
          const count = output.rows.filter((row) => row.status === status).length;
          return (
            count > 0 && (
              <button
                key={status}
                type="button"
                className={classes('badge status-filter', STATUSES[status].tone)}
                aria-pressed={filter === status}
                title={status === 'binds' ? 'Gson does not throw. Not checked for silent problems' : 'Show only these'}
                onClick={() => onToggle(status)}
              >
                {status} {formatCount(count)}
              </button>
            )
          );
        })}
      {unlisted > 0 && <span className="muted">{formatCount(unlisted)} not listed</span>}
      <span className="spacer" />
      {openDocument !== undefined && (
        <Button label="Show the whole recording" icon={FileText} iconOnly onClick={traffic.showWhole} />
      )}
    </div>
  );
}

function Groups({ groups, filter, onToggle }: FilterProps & { readonly groups: readonly ProblemGroup[] }): ReactNode {
  const { show } = usePart('responses');
  const sorted = groups.map((group, index) => ({ ...group, index })).sort(byWeight);
  if (groups.length === 0) return null;
  return (
    <ul aria-label="Problems across the responses">
      {sorted
        .slice(0, MOST_GROUPS_SHOWN)
        .map(({ index, effect, type, pathPattern, message, responses, first, code }) => {
          const { Icon, tone } = STATUSES[effect === 'throws' ? 'fails' : 'problems'];
          const onClick = (): void => {
            onToggle(index);
            if (filter !== index) void show({ ...first, code });
          };
          return (
            <li key={index}>
              <button type="button" className="problem-group" aria-pressed={filter === index} onClick={onClick}>
                <Icon className={tone} />
                <span>
                  <code>{pathPattern}</code> <span className="muted">of {type}</span>
                </span>
                <span className={classes('badge', tone)}>
                  {effect} in {formatCount(responses)}
                </span>
                <span className="problem-group-message">
                  <Prose text={message} />
                </span>
              </button>
            </li>
          );
        })}
      {sorted.length > MOST_GROUPS_SHOWN && (
        <li className="hint premise">And {countOf(sorted.length - MOST_GROUPS_SHOWN, 'rarer problem')}.</li>
      )}
    </ul>
  );
}

function List({ output, rows }: { readonly output: SurveyOutput; readonly rows: readonly ResponseRow[] }): ReactNode {
  const { show, traffic } = usePart('responses');
  const { openDocument, traffic: list } = useStore(traffic);
  const selected = usePartState('selection', ({ selection }) => selection?.bytes);
  const host = useMemo(() => commonHostOf(output.rows), [output.rows]);
  const activeRow = rows.findIndex(({ document, bytes }) =>
    list ? document === openDocument : selected !== undefined && startsIn(bytes, selected),
  );
  const active = activeRow < 0 ? undefined : rows[activeRow];

  function renderRow(index: number): HTMLAttributes<HTMLDivElement> {
    const { name, httpStatus, status, binding, reason, isExpected, cause } = rows[index];
    const { Icon, tone } = STATUSES[status ?? 'binds'];
    const verb = REQUEST.exec(name)?.[1] ?? '';
    const place = name.slice(verb.length);
    return {
      title: [name, cause && withoutBackticks(cause)].filter(Boolean).join('\n'),
      children: (
        <>
          <div role="gridcell" className={classes('response-status', tone)}>
            <Icon />
            {status ?? 'no code'}
          </div>
          <div role="gridcell" className={classes('response-name', reason && !isExpected && 'muted')}>
            {verb}
            <span className="truncate">
              <bdi>{place.startsWith(`${host}/`) ? place.slice(host.length) : place}</bdi>
            </span>
          </div>
          <div role="gridcell" className={classes('truncate', isExpected ? 'warning' : reason ? 'muted' : 'mono')}>
            {isExpected
              ? 'no JSON for Gson'
              : reason === 'http-error'
                ? `HTTP ${httpStatus}`
                : reason
                  ? REASONS[reason]
                  : binding?.type}
          </div>
        </>
      ),
    };
  }

  return (
    <>
      <RowList
        role="grid"
        label="Responses"
        className="response-list"
        header={HEADERS}
        rowCount={rows.length}
        renderRow={renderRow}
        activeRow={active && activeRow}
        onActivate={(index) => void show({ document: rows[index].document })}
      />
      {list && (
        <p className="hint response-note">
          <Prose text={noteOn(active)} />
        </p>
      )}
    </>
  );
}

function noteOn(row: ResponseRow | undefined): string {
  if (!row) return 'Choose a response to open it. Headers, cookies and query strings are never stored or shared.';
  if (row.reason) return `${row.name} is left out: ${row.cause}.`;
  return row.binding?.route ? `${row.name} is for \`${row.binding.route.name}\`.` : row.name;
}

/** That of most responses, which need not be said in every row. */
function commonHostOf(rows: readonly ResponseRow[]): string {
  const counts = new Map<string, number>();
  for (const { name, reason } of rows) {
    const host = REQUEST.exec(name)?.[2];
    if (host && !reason) counts.set(host, (counts.get(host) ?? 0) + 1);
  }
  return [...counts].sort(([, one], [, other]) => other - one).at(0)?.[0] ?? '';
}
