// What the user has chosen for the page itself. It is no part of a workspace, so nothing that is opened changes it.
import { createStore } from 'zustand/vanilla';
import type { Services } from './services.ts';
import { attempt, KEY_PREFIX } from './storage/records.ts';

const LAYOUTS = ['view', 'bind', 'debug'] as const;
const THEMES = ['system', 'light', 'dark'] as const;
export const OPTIONAL_COLUMNS = ['Path', 'Position'] as const;

export type LayoutName = (typeof LAYOUTS)[number];

/** A store that starts from what the browser has kept under the name, and a setter that keeps the new value there. */
function createHabit<Name extends string, Value>({ tab }: Services, name: Name, parse: (stored: string) => Value) {
  const stateOf = (value: Value) => ({ [name]: value }) as Readonly<Record<Name, Value>>;
  const store = createStore(() => stateOf(parse(attempt(() => tab.localStorage.getItem(KEY_PREFIX + name)) ?? '')));
  function set(value: Value): void {
    store.setState(stateOf(value));
    attempt(() => tab.localStorage.setItem(KEY_PREFIX + name, String(value)));
  }
  return [store, set] as const;
}

function oneOf<Option extends string>(options: readonly Option[], fallback: Option): (stored: string) => Option {
  return (stored) => options.find((option) => option === stored) ?? fallback;
}

/** Which panes are shown. */
export function createLayout(services: Services) {
  const [store, setLayout] = createHabit(services, 'layout', oneOf(LAYOUTS, 'bind'));
  return { ...store, setLayout };
}

export function createTheme(services: Services) {
  const [store, setTheme] = createHabit(services, 'theme', oneOf(THEMES, 'system'));
  return { ...store, setTheme };
}

/** The further columns of Tokens. */
export function createTokenColumns(services: Services) {
  const [store, setColumns] = createHabit(services, 'columns', (stored) =>
    OPTIONAL_COLUMNS.filter((name) => stored.includes(name)),
  );
  const toggleColumn = (toggled: (typeof OPTIONAL_COLUMNS)[number]): void =>
    setColumns(OPTIONAL_COLUMNS.filter((name) => store.getState().columns.includes(name) !== (name === toggled)));
  return { ...store, toggleColumn };
}
