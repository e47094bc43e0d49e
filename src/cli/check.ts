import { Command } from 'commander';
import { TokenStream } from '../core/stream/token-stream.ts';
import { FILE_HELP, withInput, withInputFlags, type InputFlags } from './io/input.ts';
import { output } from './io/output.ts';

export default withInputFlags(new Command('check'))
  .description('check that the input is JSON, and count its tokens')
  .argument('[file]', FILE_HELP)
  .action((file: string | undefined, flags: InputFlags) =>
    withInput(file, flags, (input) => {
      const tokens = new TokenStream(input.source, input);
      tokens.advanceTo();
      output.write(`valid: ${tokens.tokenCount} tokens\n`);
    }),
  );
