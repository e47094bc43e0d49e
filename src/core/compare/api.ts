import type { DiagnoseSettings } from '../diagnose/api.ts';
import { filesOf, type GsonCode, versionsOf } from '../run/api/create-gson.ts';
import { type JsonText, sourceOfJson } from '../stream/memory-source.ts';
import { requireSource } from '../stream/option-checks.ts';
import type { Comparison, JsonSide, RunSide } from './comparison.ts';

type RunSettings = 'type' | 'using' | 'entry' | 'path' | 'lines' | 'version' | 'jdk' | 'zone';

/** A document, and with `code` the run that binds it. */
export interface CompareSide extends Pick<DiagnoseSettings, RunSettings> {
  readonly json: JsonText;
  readonly code?: GsonCode;
  readonly lenient?: boolean;
}

export interface CompareSettings {
  /** Compares path patterns and their kinds of value, and runs no code. */
  readonly shape?: boolean;
  /** False proves no fixes, each of which reads both documents again. */
  readonly fixes?: boolean;
}

/**
 * What differs between two sides. `after` gives only what is not as in `before`. Two documents are compared by value, or
 * with code by field; two runs on one document by their results. A source must be able to seek.
 * @throws ComparisonError if a side is not JSON, or its code cannot be run.
 */
export async function compare(
  before: CompareSide,
  after: Partial<CompareSide>,
  { shape, fixes }: CompareSettings = {},
): Promise<Comparison> {
  if (before.code === undefined && after.code !== undefined)
    throw new TypeError('With code after, before needs code too');
  const old = sideOf(before);
  const now = sideOf({ ...before, ...after, json: after.json ?? old.source });
  const { compare: compareSides } = await import('./compare.ts');
  return compareSides({ before: old, after: now }, { by: shape ? 'shape' : undefined, tryFixes: fixes });
}

function sideOf(side: CompareSide): JsonSide | RunSide {
  const { json, code, lenient, lines, type, using, entry = 'fromJson', path, zone } = side;
  const source = sourceOfJson(json);
  requireSource(source);
  if (source.byteLength === undefined)
    throw new TypeError('compare reads its sources several times, so none can be a pipe');
  const document = { source, lenient, lines };
  if (code === undefined) return document;
  return { ...document, files: filesOf(code), type, using, entry, path, zone, ...versionsOf(side) };
}
