import { formatCount } from '../core/common/words.ts';

export { countOf, formatCount, messageOf } from '../core/common/words.ts';

const BYTE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB'];
const COUNT_UNITS = ['', 'K', 'M', 'B', 'T'];

/** Such as "950", "1.2K" and "30M". */
export function formatCountBriefly(count: number): string {
  const [size, power] = inThousands(count, COUNT_UNITS.length - 1);
  return `${Number(size)}${COUNT_UNITS[power]}`;
}

export function formatBytes(byteCount: number): string {
  const [size, power] = inThousands(byteCount, BYTE_UNITS.length - 1);
  return `${size} ${BYTE_UNITS[power]}`;
}

/** Two or three digits, and the power of a thousand that they count. */
function inThousands(count: number, maxPower: number): [digits: string, power: number] {
  let size = count;
  let power = 0;
  for (; size >= 999.5 && power < maxPower; power++) size /= 1000;
  return [size.toFixed(power > 0 && size < 9.95 ? 1 : 0), power];
}

const MOST_PATH_CHARS = 120;

/** A very long one loses its middle, which tells the least. */
export function formatPathBriefly(path: string): string {
  if (path.length <= MOST_PATH_CHARS) return path;
  return `${path.slice(0, MOST_PATH_CHARS / 3)}…${path.slice(-MOST_PATH_CHARS / 3)}`;
}

export function formatDuration(durationMs: number): string {
  return durationMs < 999.5 ? `${Math.max(1, Math.round(durationMs))} ms` : `${(durationMs / 1000).toFixed(1)} s`;
}

export const formatPlace = ({ line, column }: { readonly line: number; readonly column: number }): string =>
  `line ${formatCount(line)}, column ${formatCount(column)}`;

/** For where code cannot be set off, as in a tooltip. */
export const withoutBackticks = (prose: string): string => prose.replaceAll('`', '');

/** A percentage that never rounds something to 0% or less than all to 100%. */
export function formatShare(part: number, whole: number): string {
  const percent = whole === 0 ? 0 : (100 * part) / whole;
  if (percent > 0 && percent < 1) return '<1%';
  return percent > 99 && percent < 100 ? '>99%' : `${Math.round(percent)}%`;
}
