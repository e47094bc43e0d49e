import type { ReactNode } from 'react';

const SHOWN_CHARS = 4000;

/** Stands where an editor will, with the same text at the same place, while the editor loads. */
export function TextPreview({ text }: { readonly text: string }): ReactNode {
  return (
    <pre aria-hidden style={{ overflow: 'hidden', padding: '4px 0 0 36px', lineHeight: 'var(--row-height)' }}>
      {text.slice(0, SHOWN_CHARS)}
    </pre>
  );
}
