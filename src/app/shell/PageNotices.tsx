import type { ReactNode } from 'react';
import { dismiss, useNotices, type NoticeTopic } from '../state/notices.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';

export function PageNotices(): ReactNode {
  return Object.entries(useNotices()).map(
    ([topic, notice]) =>
      notice && (
        <Notice key={topic} tone={notice.tone} onDismiss={() => dismiss(topic as NoticeTopic)}>
          {notice.message}{' '}
          {notice.action && <Button label={notice.action.label} className="link" onClick={notice.action.run} />}
        </Notice>
      ),
  );
}
