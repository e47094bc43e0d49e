import { betterSteps } from '../../core/extract/completion.ts';
import type { PathQuery } from '../../core/extract/query.ts';
import { survey, type SurveyOptions } from '../../core/extract/survey.ts';
import { printable } from '../../core/gson/show/dump.ts';
import type { ByteSource } from '../../core/stream/byte-source.ts';
import { MAX_EXPLAINED_BYTES } from '../../core/stream/limits.ts';

const MOST_SUGGESTIONS = 3;

type ReadingMode = Pick<SurveyOptions, 'lenient' | 'lines'>;

/** Says that nothing matched and, for a document that is small enough to go through again, how far the path got. */
export function noMatchReport(seen: ByteSource, query: PathQuery, mode: ReadingMode): string {
  return [`No match for ${query.text}`, ...howFar(seen, query, mode)].map(printable).join('\n');
}

function howFar(seen: ByteSource, { text, segments }: PathQuery, mode: ReadingMode): string[] {
  if ((seen.byteLength ?? Infinity) > MAX_EXPLAINED_BYTES) return [];
  for (let count = segments.length - 1; count >= 0; count--) {
    const failed = segments[count];
    const reached = { text: text.slice(0, segments[count - 1]?.charEnd ?? 1), segments: segments.slice(0, count) };
    const found = survey(seen, reached, { ...mode, descendant: failed.descendant, byteLimit: MAX_EXPLAINED_BYTES });
    if (found.kinds.size === 0 && !found.isComplete) break;
    if (found.kinds.size === 0) continue;
    const step = text.slice(reached.text.length, failed.charEnd);
    const better = betterSteps(failed, step, found)
      .slice(0, MOST_SUGGESTIONS)
      .map((each) => reached.text + each + text.slice(failed.charEnd));
    return [
      `The path gets as far as ${reached.text}, where ${step} selects nothing.`,
      ...(better.length > 0 ? ['Nearest:', ...better.map((path) => `  ${path}`)] : []),
    ];
  }
  return [];
}
