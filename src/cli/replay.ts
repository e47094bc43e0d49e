import { Command } from 'commander';
import * as v from 'valibot';
import { messageOf } from '../core/common/words.ts';
import { type CaseProblem, findingsOfCase } from '../core/diagnose/case.ts';
import { escapeUnits } from '../core/gson/show/dump.ts';
import { DEFAULT_GSON_VERSION, standInNote } from '../core/jvm/platform.ts';
import type { Outcome } from '../core/run/outcome.ts';
import { replayCase } from '../core/run/replay.ts';
import { ENTRIES } from '../core/run/spec.ts';
import type { ByteSource } from '../core/stream/byte-source.ts';
import { lineBlocksOf } from '../core/stream/input/line-blocks.ts';
import { STRICTNESSES } from '../core/stream/tokens.ts';
import { gsonOption, jdkOption, type PlatformFlags } from './io/code.ts';
import { withInput } from './io/input.ts';
import { output, printMessage } from './io/output.ts';

interface Flags extends PlatformFlags {
  readonly diagnose?: boolean;
}

const text = v.optional(v.string());

const CASE = v.object({
  language: v.optional(v.picklist(['java', 'kotlin'])),
  code: text,
  setup: text,
  type: text,
  input: text,
  entry: v.optional(v.picklist([...ENTRIES, 'tokens'])),
  strictness: v.optional(v.picklist(STRICTNESSES)),
  zone: text,
});

export default new Command('replay')
  .description('print what Gson would answer to each case, given one JSON object a line')
  .argument('[file]', 'the cases; - or none for standard input')
  .addOption(gsonOption())
  .addOption(jdkOption())
  .option('--diagnose', 'add the problems, with their fixes, to each outcome')
  .action(run);

async function run(file: string | undefined, flags: Flags): Promise<void> {
  const note = standInNote(flags.gson);
  if (note) printMessage(`assumed: ${note}`);
  await withInput(file, { lines: true }, async ({ source }) => {
    for (const line of linesOf(source)) {
      if (line.trim() === '') continue;
      output.write(`${escapeUnits(JSON.stringify(await answer(line, flags)))}\n`);
      output.flush();
    }
  });
}

/** Whatever goes wrong with one case becomes its outcome, so that the rest still run. */
async function answer(
  line: string,
  { gson = DEFAULT_GSON_VERSION, jdk, diagnose }: Flags,
): Promise<Outcome & { id: unknown; problems?: CaseProblem[] }> {
  let id: unknown = null;
  try {
    const given: unknown = JSON.parse(line);
    if (typeof given !== 'object' || given === null || Array.isArray(given))
      return { id, unavailable: 'A case must be a JSON object' };
    if ('id' in given) id = given.id;
    const { success, output: checked, issues } = v.safeParse(CASE, given);
    if (!success)
      return { id, unavailable: `The case's ${v.getDotPath(issues[0])} is not valid. ${issues[0].message}` };
    const outcome = { id, ...(await replayCase(checked, gson, jdk)) };
    return diagnose ? { ...outcome, ...(await findingsOfCase(checked, gson, jdk)) } : outcome;
  } catch (error) {
    const problem = error instanceof SyntaxError ? 'This line is not JSON' : 'Internal error';
    return { id, unavailable: `${problem}: ${messageOf(error)}` };
  }
}

function* linesOf(source: ByteSource): Generator<string> {
  const decoder = new TextDecoder();
  for (const block of lineBlocksOf(source)) yield* decoder.decode(block, { stream: true }).split('\n');
}
