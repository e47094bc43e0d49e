import { Refusal } from '../../core/jvm/refusal.ts';
import { type ByteRange, readRange } from '../../core/stream/byte-source.ts';
import { bytesSource } from '../../core/stream/memory-source.ts';
import { bind } from '../binding/bind.ts';
import type { BindOutput, RunRequest } from '../binding/messages.ts';
import type { JobDocument } from '../job.ts';
import type { Check } from './plan.ts';

const MAX_INPUT_BYTES = 1_000_000;
const MAX_MATCHES = 5;

/** The whole document, or with a path its first matches and the first that fails. Each is run on its own. */
export async function observeChecks(json: JobDocument, request: RunRequest, whole: BindOutput): Promise<Check[]> {
  const isSplit = whole.entry !== 'main' && (Boolean(request.path) || json.lines);
  if (!isSplit) return [await observe('document', json, { from: 0, to: json.source.byteLength ?? 0 }, request)];

  const firstFailed = whole.matches.find((match) => match.failure);
  const chosen = whole.matches.filter((match) => match.index < MAX_MATCHES || match === firstFailed);
  if (chosen.length === 0) throw new Refusal('missing', whole.failure?.message ?? 'The path matches nothing');
  const checks: Check[] = [];
  for (const { index, bytes } of chosen)
    if (bytes) checks.push(await observe(`match${index + 1}`, json, bytes, request));
  return checks;
}

async function observe(method: string, { source }: JobDocument, range: ByteRange, request: RunRequest): Promise<Check> {
  if (range.to - range.from > MAX_INPUT_BYTES) {
    throw new Refusal('limit', `A test holds at most ${MAX_INPUT_BYTES / 1e6} MB of JSON. Choose a part with a path`);
  }
  const bytes = readRange(source, range);
  const alone = { source: bytesSource(bytes), lenient: false, lines: false };
  const output = await bind(alone, { ...request, path: undefined, mode: undefined }, () => {});
  return { method, json: new TextDecoder().decode(bytes), expected: expectation(output) };
}

function expectation({ entry, matches, failure: runFailure, output, isOutputCut }: BindOutput): Check['expected'] {
  const match = entry === 'main' ? undefined : matches.at(0);
  const failure = runFailure ?? match?.failure ?? match?.toJsonFailure;
  if (failure?.kind === 'exception')
    return { exceptionClass: failure.chain[0].class, message: failure.chain[0].message };
  if (failure) throw new Refusal('unsupported', failure.message, failure.code);
  if (match ? match.toJson?.isCut : isOutputCut) throw new Refusal('limit', 'The result is too long to put in a test');
  const printed = output.filter(({ stream }) => stream === 'out').map(({ text }) => text);
  return { text: match?.toJson?.text ?? printed.join('') };
}
