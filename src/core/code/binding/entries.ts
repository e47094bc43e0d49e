/** The ways in which an app hands JSON to Gson. `main` leaves that to the user's own program. */
export const ENTRIES = ['fromJson', 'retrofit', 'adapter', 'tree', 'main'] as const;

export type Entry = (typeof ENTRIES)[number];

export type BindEntry = Exclude<Entry, 'main'>;
