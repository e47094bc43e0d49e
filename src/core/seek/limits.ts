/** Names are compared among this many members at the start of an object. It is also the most that is remembered. */
export const MAX_CHECKED_MEMBERS = 2_000_000;

/** The most containers that one request to fold a container's children lists. */
export const MAX_FOLDED_CHILDREN = 20_000;

/** A search keeps the places of this many matches at a time. Going past them searches again for the next block. */
export const MATCHES_PER_BLOCK = 50_000;

export const MAX_OUTLINE_DEPTH = 32;
export const MAX_NAMES_PER_NODE = 200;
export const MAX_OUTLINE_NODES = 20_000;
