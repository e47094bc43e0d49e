import { isUtf8 } from 'node:buffer';
import { Command } from 'commander';
import { attempt, exceptionFailure } from '../core/run/failure.ts';
import { groundsOf } from '../core/run/grounds.ts';
import { prepareRun } from '../core/run/run.ts';
import type { ByteSource } from '../core/stream/byte-source.ts';
import { faultOf } from '../core/stream/fault.ts';
import { firstCharacterStart, wholeCharactersLength } from '../core/stream/utf8.ts';
import { requireRightCall, specOf } from './io/binding.ts';
import { type CodeFlags, withCodeFlags } from './io/code.ts';
import { CommandFailure } from './io/failure.ts';
import { FILE_HELP, type InputFlags, withInput, withInputFlags } from './io/input.ts';
import { output, printError, printMessage } from './io/output.ts';
import { exceptionReport, leniencyNote } from './report/exception.ts';
import { groundsLines } from './report/phrases.ts';

const NOT_UTF8 =
  'note: some bytes are not UTF-8, and read as U+FFFD. Name the encoding, as in --encoding windows-1252.';

const command = new Command('run')
  .description("run a Java or Kotlin program's main, with the JSON on System.in")
  .argument('[file]', FILE_HELP);

export default withInputFlags(withCodeFlags(command)).action(run);

async function run(file: string | undefined, flags: CodeFlags & InputFlags): Promise<void> {
  const asProgram = { ...flags, entry: 'main' } as const;
  const start = await prepareRun(specOf(asProgram));
  await withInput(file, asProgram, async (input) => {
    const watched = new EncodingWatch(input.source);
    const program = start({ input: watched, print: printAsProgram });
    requireRightCall(program);
    const result = attempt(() => program.play());
    for (const line of groundsLines(groundsOf(program))) printMessage(line);
    const fault = 'exception' in result ? faultOf(result.exception) : undefined;
    const aboutInput = fault && (await input.describeIfMalformed(fault));
    if (!aboutInput && !watched.isUtf8) printMessage(`${input.name}: ${NOT_UTF8}`);
    if ('value' in result) return;
    const report = program.inside(() => exceptionReport(exceptionFailure(result.exception), input.name));
    throw new CommandFailure(aboutInput ? `${report}\n${aboutInput}${leniencyNote(input, fault)}` : report);
  });
}

function printAsProgram(text: string, stream: 'out' | 'err'): void {
  if (stream === 'out') output.write(text);
  else printError(text);
}

/** Passes the bytes on, and notes whether they were UTF-8: the JVM's decoder replaces bad ones without a word. */
class EncodingWatch implements ByteSource {
  readonly byteLength: number | undefined;
  isUtf8 = true;

  constructor(private readonly source: ByteSource) {
    this.byteLength = source.byteLength;
  }

  read(target: Uint8Array, byteOffset: number): number {
    const count = this.source.read(target, byteOffset);
    // A piece may begin and end inside a character.
    const piece = target.subarray(byteOffset > 0 ? firstCharacterStart(target) : 0, count);
    this.isUtf8 &&= isUtf8(piece.subarray(0, wholeCharactersLength(piece)));
    return count;
  }
}
