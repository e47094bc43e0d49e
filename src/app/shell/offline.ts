import { registerSW } from 'virtual:pwa-register';
import { announce } from '../state/notices.ts';

/** Stores the app for use without a network. A new version waits until the user is ready for a reload. */
export function goOfflineReady(): void {
  const update = registerSW({
    immediate: true,
    onNeedRefresh: () =>
      announce('update', {
        tone: 'info',
        message: 'A new version of Peekson is ready. Your work is kept.',
        action: { label: 'Reload', run: () => void update() },
      }),
  });
}
