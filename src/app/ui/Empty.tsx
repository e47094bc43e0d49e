import type { ReactNode } from 'react';

/** Fills a pane that has nothing to show, and says why. */
export function Empty({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <div className="empty">
      <p>{children}</p>
    </div>
  );
}
