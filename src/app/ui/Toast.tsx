import type { ReactNode } from 'react';
import { create } from 'zustand';

const SHOWN_MS = 2500;

const useToast = create<{ readonly message?: string }>(() => ({}));
let timer: ReturnType<typeof setTimeout> | undefined;

/** Confirms an action in passing, on screen and to screen readers. */
export function toast(message: string): void {
  clearTimeout(timer);
  useToast.setState({ message });
  timer = setTimeout(() => useToast.setState({ message: undefined }), SHOWN_MS);
}

export function Toast(): ReactNode {
  const { message } = useToast();
  return (
    <div className="toast" aria-live="polite">
      {message && <p>{message}</p>}
    </div>
  );
}
