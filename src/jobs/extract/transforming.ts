import type { ExtractMode } from '../../core/extract/mode.ts';
import { compilePath } from '../../core/extract/parse.ts';
import { decodeText, wholeCharactersLength } from '../../core/stream/utf8.ts';
import type { Cut } from '../../core/transform/copier.ts';
import { Output } from '../../core/transform/output.ts';
import { transformTo, type OutputForm } from '../../core/transform/transform.ts';
import type { Truncation } from '../../core/transform/truncate.ts';
import type { Job, JobDocument } from '../job.ts';
import { troubleOf, type Trouble } from './trouble.ts';

const PREVIEW_BYTES = 50_000;

export interface TransformRequest extends Truncation {
  /** Empty for the whole document. */
  readonly path: string;
  readonly mode: ExtractMode;
  readonly form: OutputForm;
  readonly indent: number;
}

export interface TransformPreview {
  /** The start of the output, split after each string that was cut. */
  readonly pieces: readonly { readonly text: string; readonly cut?: Cut }[];
  readonly isWhole: boolean;
  readonly byteLength: number;
  readonly cutCount: number;
  readonly bytesSaved: number;
  readonly trouble?: Trouble;
}

export function runTransform(
  { source, lenient, lines }: JobDocument,
  { path, ...options }: TransformRequest,
  output: Output,
  onCut?: (cut: Cut) => void,
): Trouble | undefined {
  const query = path === '' && options.mode === 'all' ? undefined : compilePath(path || '$');
  return troubleOf(() => transformTo(source, { ...options, query, lenient, lines, onCut }, output));
}

/** Transforms everything to count its bytes and cuts, but keeps only the start, which it reports as soon as it has it. */
export const previewTransform: Job<TransformRequest, TransformPreview, TransformPreview> = (
  document,
  request,
  report,
) => {
  const head = new Uint8Array(PREVIEW_BYTES);
  const shownCuts: { readonly cut: Cut; readonly outputOffset: number }[] = [];
  let byteLength = 0;
  let cutCount = 0;
  let bytesSaved = 0;

  function preview(): TransformPreview {
    const end = wholeCharactersLength(head.subarray(0, byteLength));
    let from = 0;
    const pieces = [...shownCuts, { cut: undefined, outputOffset: end }].map(({ cut, outputOffset }) => {
      const text = decodeText(head, from, Math.max(from, Math.min(outputOffset, end)));
      from = Math.min(outputOffset, end);
      return { text, cut };
    });
    return { pieces, isWhole: byteLength <= PREVIEW_BYTES, byteLength, cutCount, bytesSaved };
  }

  const output = new Output((bytes) => {
    const room = PREVIEW_BYTES - byteLength;
    if (room > 0) head.set(bytes.subarray(0, room), byteLength);
    byteLength += bytes.length;
    if (room >= 0 && bytes.length > room) report(preview());
  });
  const trouble = runTransform(document, request, output, (cut) => {
    cutCount++;
    bytesSaved += cut.bytesSaved;
    if (output.byteLength <= PREVIEW_BYTES) shownCuts.push({ cut, outputOffset: output.byteLength });
  });
  return { ...preview(), trouble };
};
