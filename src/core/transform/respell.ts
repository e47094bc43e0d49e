import type { JsonToken } from '../stream/tokens.ts';

const ESCAPE_OR_FORBIDDEN = /\\[^]|"|[^ -\uffff]/g;

/** A token that a lenient reader took, in the spelling of RFC 8259. What is valid as it stands is kept. */
export function respell(token: JsonToken, raw: string): string {
  if (token === 'NULL') return 'null';
  if (token === 'BOOLEAN') return raw.toLowerCase();
  if (token !== 'STRING' && token !== 'NAME') return raw;
  if (!raw.startsWith('"') && !raw.startsWith("'")) return JSON.stringify(raw);
  return `"${raw.slice(1, -1).replace(ESCAPE_OR_FORBIDDEN, respellInString)}"`;
}

function respellInString(piece: string): string {
  if (piece === "\\'") return "'";
  if (piece === '\\\n') return '\\n';
  return piece.length === 2 ? piece : JSON.stringify(piece).slice(1, -1);
}
