import type { JobName } from './job-list.ts';
import type { JobEvent } from './job-messages.ts';

/**
 * For a job whose reports and output share a list that only grows, the name of that list. Each entry is sent once, in
 * small messages ahead of the result: taking in thousands of objects in one task would hold up the page.
 */
const GROWING_LISTS: Partial<Record<JobName, string>> = { mapPath: 'stretches' };

export const ENTRIES_PER_MESSAGE = 64;

type Fields = Record<string, readonly unknown[]>;

/** The worker's side. Takes one run's results in their order, sends their new entries, and gives what is left. */
export function listSender(name: JobName, send: (entries: readonly unknown[]) => void): (result: unknown) => unknown {
  const key = GROWING_LISTS[name];
  let sentCount = 0;
  return (result) => {
    if (!key) return result;
    const { [key]: list, ...rest } = result as Fields;
    for (let from = sentCount; from < list.length; from += ENTRIES_PER_MESSAGE) {
      send(list.slice(from, from + ENTRIES_PER_MESSAGE));
    }
    sentCount = list.length;
    return rest;
  };
}

/** The page's side: puts the entries that have come so far back into an event's result. */
export function withList(name: JobName, event: JobEvent, entries: readonly unknown[]): JobEvent {
  const key = GROWING_LISTS[name];
  if (!key) return event;
  const whole = (result: unknown): Fields => ({ ...(result as Fields), [key]: [...entries] });
  if (event.kind === 'partial') return { ...event, partial: whole(event.partial) };
  return event.kind === 'done' ? { ...event, output: whole(event.output) } : event;
}
