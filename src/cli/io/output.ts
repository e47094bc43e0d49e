import { isatty } from 'node:tty';
import { messageOf } from '../../core/common/words.ts';
import type { ByteSink } from '../../core/stream/byte-source.ts';
import { errorCode, writeAll } from '../../node/descriptors.ts';
import { controlEscaper, escapeControls } from './controls.ts';
import { EXIT_FAILED } from './failure.ts';

// Writing is synchronous, so a slow reader holds the command back instead of filling its memory. `process.stdout` is
// never touched: it would queue.
const STANDARD_OUTPUT = 1;
const STANDARD_ERROR = 2;
const BUFFER_BYTES = 1 << 16;
/** Below this length, a loop copies faster than a call into the platform. */
const SHORT_BYTES = 48;
const MAX_BYTES_PER_UNIT = 3;
const CLEAR_LINE = '\r\x1b[K';

const buffer = Buffer.allocUnsafe(BUFFER_BYTES);
let length = 0;
let isStatusShown = false;
const usualEscaper = (): ReturnType<typeof controlEscaper> | undefined =>
  isatty(STANDARD_OUTPUT) ? controlEscaper() : undefined;
let escape = usualEscaper();

/** Standard output, buffered. It is flushed before a wait for input, before a message, and when the command ends. */
export const output = {
  /** Control characters are escaped on a terminal. A listing or report, which need not be exact, has that in a pipe too. */
  alwaysEscapeControls({ isJson = false } = {}): void {
    escape ??= controlEscaper(isJson);
  },

  write(text: string): void {
    const mostBytes = text.length * MAX_BYTES_PER_UNIT;
    if (length + mostBytes > BUFFER_BYTES) output.flush();
    if (mostBytes > BUFFER_BYTES) send(Buffer.from(text));
    else length += buffer.write(text, length);
  },

  writeBytes: ((bytes, from, to) => {
    if (length + to - from > BUFFER_BYTES) output.flush();
    if (to - from > BUFFER_BYTES) {
      send(bytes.subarray(from, to));
    } else if (to - from < SHORT_BYTES) {
      for (let at = from; at < to; at++) buffer[length++] = bytes[at];
    } else {
      buffer.set(bytes.subarray(from, to), length);
      length += to - from;
    }
  }) satisfies ByteSink,

  flush(): void {
    if (length === 0) return;
    const bytes = buffer.subarray(0, length);
    length = 0;
    send(bytes);
  },

  /** Leaves nothing of the command behind. */
  end(): void {
    output.flush();
    clearStatus();
    escape = usualEscaper();
  },
};

/** Prints a line on standard error, after the results so far. */
export function printMessage(message: string): void {
  printError(`${escapeControls(message)}\n`);
}

/** For what the user's code prints, which need not be a whole line, and stays exact in a pipe. */
export function printError(text: string): void {
  output.flush();
  clearStatus();
  sendMessage(canShowStatus ? escapeControls(text) : text);
}

export const canShowStatus = isatty(STANDARD_ERROR);

/** Shows a line on the terminal that the next status, message or result replaces. */
export function showStatus(status: string): void {
  sendMessage(CLEAR_LINE + status);
  isStatusShown = true;
}

function clearStatus(): void {
  if (isStatusShown) sendMessage(CLEAR_LINE);
  isStatusShown = false;
}

/** It ends the process itself, because an exception could be caught by the user's own code. */
function send(bytes: Uint8Array): void {
  if (isStatusShown && isatty(STANDARD_OUTPUT)) clearStatus();
  try {
    writeAll(STANDARD_OUTPUT, escape?.(bytes) ?? bytes);
  } catch (error) {
    clearStatus();
    if (errorCode(error) === 'EPIPE' || errorCode(error) === 'ECONNRESET') process.exit(0);
    sendMessage(`peekson: cannot write the output: ${messageOf(error)}\n`);
    process.exit(EXIT_FAILED);
  }
}

function sendMessage(text: string): void {
  try {
    writeAll(STANDARD_ERROR, Buffer.from(text));
  } catch {
    // With standard error closed there is nobody left to tell.
  }
}
