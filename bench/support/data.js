import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/lib/cli.js');
const REAL_DATA = process.env.PEEKSON_BENCH_DATA ?? join(ROOT, '../shared/data/real');

const START = '{"items":[';
const END = '],"last":"found"}\n';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** For each public file, data of the same character: much text, much indentation, many floats. */
const STAND_INS = {
  twitter: () => {
    const status = (id) => ({
      id: 5e15 + id,
      text: `今日は晴れ 🌱 "${id}"\n`.repeat(6),
      user: {
        id,
        screen_name: `user_${id}`,
        url: `https://example.com/${id}`,
        followers_count: id * 7,
        verified: false,
        place: null,
      },
    });
    return JSON.stringify({ statuses: times(1000, status) }, null, 2);
  },
  citm_catalog: () => {
    const event = (id) => [
      138e6 + id,
      {
        id: 138e6 + id,
        name: `Concert ${id}`,
        logo: null,
        areas: times(4, (area) => ({ areaId: 205e6 + area, blockIds: [] })),
      },
    ];
    return JSON.stringify({ events: Object.fromEntries(times(2000, event)) }, null, 4);
  },
  canada: () =>
    JSON.stringify({ coordinates: times(50_000, (index) => [100 * Math.sin(index), 80 * Math.cos(index)]) }),
};

/** `[{ name, bytes }]`: three documents of about a megabyte, public ones where they are at hand. */
export function samples() {
  return Object.entries(STAND_INS).map(([name, generate]) => {
    const path = join(REAL_DATA, `${name}.json`);
    return existsSync(path)
      ? { name, bytes: readFileSync(path) }
      : { name: `like ${name}`, bytes: Buffer.from(generate()) };
  });
}

/** The pieces of `{"items":[sample,…],"last":"found"}`, at least `byteLength` in all. */
export function* arrayPieces(sample, byteLength) {
  yield Buffer.from(START);
  yield sample;
  const next = Buffer.concat([Buffer.from(','), sample]);
  for (let length = sample.length; length < byteLength; length += next.length) yield next;
  yield Buffer.from(END);
}

export function arrayOf(sample, byteLength) {
  return Buffer.concat([...arrayPieces(sample, byteLength)]);
}

/** Writes the pieces to a temporary file, which lasts as long as `use(path)` runs. */
export async function withFile(pieces, use, name = 'data.json') {
  const folder = mkdtempSync(join(tmpdir(), 'peekson-bench-'));
  try {
    const path = join(folder, name);
    const descriptor = openSync(path, 'w');
    for (const piece of pieces) writeFileSync(descriptor, piece);
    closeSync(descriptor);
    return await use(path);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
