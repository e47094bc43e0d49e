import type { BindOutput } from './messages.ts';

const MAX_CHARS = 1_000_000;

/** What the code prints, up to a limit. */
export class Printed {
  private readonly pieces: { stream: 'out' | 'err'; text: string }[] = [];
  private isCut = false;
  private room = MAX_CHARS;

  readonly print = (text: string, stream: 'out' | 'err'): void => {
    const kept = text.slice(0, this.room);
    this.room -= kept.length;
    this.isCut ||= kept.length < text.length;
    const last = this.pieces.at(-1);
    if (last?.stream === stream) last.text += kept;
    else if (kept !== '') this.pieces.push({ stream, text: kept });
  };

  report(): Pick<BindOutput, 'output' | 'isOutputCut'> {
    return { output: this.pieces.map((piece) => ({ ...piece })), isOutputCut: this.isCut };
  }
}
