import { createStore } from 'zustand/vanilla';
import type { FixtureResult } from '../../../core/fixtures/fixtures.ts';
import { MAX_EDITABLE_BYTES } from '../document/state.ts';
import type { FirstParts } from '../first-parts.ts';
import { answerOf, isAtWork } from '../jobs.ts';
import { requestOf } from '../run/request.ts';
import type { RunPart } from '../run/run.ts';
import { fixturesOf, hasCode, type Input, type Workspace } from '../workspace.ts';

/** What the fixtures' types and statuses depend on. */
const inputsOf = ({ files, configFiles, sourceSets, settings, fixtures, openFixture, input }: Workspace): unknown[] => {
  const isEdited =
    input.kind === 'text' && fixtures?.some(({ name, text }) => name === openFixture && text !== input.text);
  return [files, configFiles, sourceSets, settings, fixtures, isEdited && input];
};

export type FixturesPart = ReturnType<typeof createFixtures>;

/** Keeps each fixture's type and status up to date, and opens one with its type. */
export function createFixtures({ services, jobs, workspace, notices }: FirstParts, { bindSlot }: RunPart) {
  const store = createStore<{ readonly isStale: boolean }>(() => ({ isStale: true }));
  const projectSlot = jobs.createSlot('checkProject', { readsDocument: false });
  /** The fixture that was opened before its type was known, and the type that was set then. */
  let waiting: { readonly name: string; readonly type: string } | undefined;
  /** Whether fixtures have come, and none has been shown yet. */
  let isNew = true;

  const resultOf = (name: string | undefined): FixtureResult | undefined =>
    answerOf(projectSlot.getState())?.fixtures.find(({ file }) => file === name);

  /** It waits for the result, so that it never slows that down. */
  function checkIfDue(): void {
    if (!store.getState().isStale || isAtWork(bindSlot.getState())) return;
    const now = workspace.getState();
    const fixtures = fixturesOf(now).map(({ name, text, unread }) => ({ name, text, unread }));
    const open = { type: '', using: undefined, path: '', mode: undefined, entry: undefined };
    const { failOnUnknown } = now.settings;
    store.setState({ isStale: false });
    const isWanted = fixtures.length > 0 && hasCode(now);
    projectSlot.run(isWanted ? { ...requestOf(now, services.nowMs()), ...open, fixtures, failOnUnknown } : undefined);
  }

  function open(name: string): void {
    const now = workspace.getState();
    const fixture = fixturesOf(now).find((each) => each.name === name);
    if (!fixture) return;
    const { text, file, unread } = fixture;
    if (unread && !file)
      return notices.reportOpeningFailure(`${name} ${unread}, so it was not stored. Open the file itself.`);
    const large = text.length > MAX_EDITABLE_BYTES ? new File([text], name) : file;
    const input: Input = large ? { kind: 'file', file: large } : { kind: 'text', text };
    const result = resultOf(name);
    waiting = result ? undefined : { name, type: now.type };
    workspace.bringFixture(name, input, settingsOf(result));
  }

  function followResults(): void {
    const { input, openFixture, type } = workspace.getState();
    const { status } = projectSlot.getState();
    if (status === 'stale') return;
    const result = resultOf(waiting?.name);
    if (result) {
      const isUntouched = waiting?.name === openFixture && waiting?.type === type;
      waiting = undefined;
      if (isUntouched) workspace.setState(settingsOf(result));
    }
    // A project that has just come shows its first fixture, unless the user has brought JSON.
    const first = isNew ? answerOf(projectSlot.getState())?.fixtures.find((each) => each.type) : undefined;
    if (first || status === 'done') isNew = false;
    if (first && input.kind === 'text' && input.text === '' && !openFixture) open(first.file);
  }

  projectSlot.subscribe(followResults);
  bindSlot.subscribe(checkIfDue);
  workspace.subscribe((now, before) => {
    const old = inputsOf(before);
    if (!now.fixtures?.length && !before.fixtures?.length) return;
    if (inputsOf(now).every((input, index) => input === old[index])) return;
    if (now.openFixture !== undefined && now.fixtures !== before.fixtures && before.openFixture === undefined)
      waiting = { name: now.openFixture, type: '' };
    isNew ||= now.fixtures !== before.fixtures && now.openFixture === undefined;
    store.setState({ isStale: true });
    checkIfDue();
  });
  checkIfDue();

  return { ...store, projectSlot, open };
}

/** A fixture that no type fits leaves the type as it is. */
function settingsOf(result: FixtureResult | undefined): Partial<Pick<Workspace, 'type' | 'using' | 'path'>> {
  return result?.type
    ? { type: result.type, path: result.path ?? '', using: (result.isUsingOfTest && result.using) || undefined }
    : {};
}
