import type { JobName } from './job-list.ts';

/**
 * For a job whose reports and output share a list that only grows, the name of that list. Each message then carries
 * only the new entries: taking in thousands of objects again and again would hold up the page.
 */
const GROWING_LISTS: Partial<Record<JobName, string>> = { mapPath: 'stretches' };

/** Takes one run's results in their order. */
type ResultFilter = (result: unknown) => unknown;

function changingList(name: JobName, change: (list: readonly unknown[]) => readonly unknown[]): ResultFilter {
  const key = GROWING_LISTS[name];
  if (!key) return (result) => result;
  return (result) => {
    const fields = result as Record<string, readonly unknown[]>;
    return { ...fields, [key]: change(fields[key]) };
  };
}

/** The worker's side: leaves out the entries that were sent before. */
export function listTrimmer(name: JobName): ResultFilter {
  let sentCount = 0;
  return changingList(name, (list) => {
    const added = list.slice(sentCount);
    sentCount = list.length;
    return added;
  });
}

/** The page's side: puts them back. */
export function listJoiner(name: JobName): ResultFilter {
  let received: readonly unknown[] = [];
  return changingList(name, (added) => (received = [...received, ...added]));
}
