import type { ByteSink } from '../stream/byte-source.ts';
import type { TokenStream } from '../stream/token-stream.ts';
import { decodeText, encodeText } from '../stream/utf8.ts';

const ESCAPE_OR_FORBIDDEN = /\\[^]|"|[^ -\uffff]/g;

/**
 * Consumes the next token of a lenient reader, and writes it in the spelling of RFC 8259. What is valid as it stands is
 * kept, and a long string is never held whole.
 */
export function copyRespelled(reader: TokenStream, sink: ByteSink): void {
  const write = (text: string): void => {
    const bytes = encodeText(text);
    sink(bytes, 0, bytes.length);
  };
  const token = reader.peek();
  if (token !== 'STRING' && token !== 'NAME') {
    const raw = reader.nextRaw();
    return write(token === 'NULL' ? 'null' : token === 'BOOLEAN' ? raw.toLowerCase() : raw);
  }

  // Pieces end between characters and escapes. Each waits for the next, since the last holds the closing quote.
  let isQuoted: boolean | undefined;
  let opening = '"';
  let waiting = '';
  const respelled = (content: string): string =>
    opening + (isQuoted ? content.replace(ESCAPE_OR_FORBIDDEN, respellInString) : JSON.stringify(content).slice(1, -1));
  reader.skipToken((bytes, from, to) => {
    const piece = decodeText(bytes, from, to);
    if (isQuoted === undefined) {
      isQuoted = piece.startsWith('"') || piece.startsWith("'");
      waiting = isQuoted ? piece.slice(1) : piece;
    } else {
      write(respelled(waiting));
      opening = '';
      waiting = piece;
    }
  });
  write(`${respelled(isQuoted ? waiting.slice(0, -1) : waiting)}"`);
}

function respellInString(piece: string): string {
  if (piece === "\\'") return "'";
  if (piece === '\\\n') return '\\n';
  return piece.length === 2 ? piece : JSON.stringify(piece).slice(1, -1);
}
