import { outline as outlineOf, type Outline } from '../core/seek/outline.ts';
import type { JobDocument } from './job.ts';

const REPORT_INTERVAL_MS = 400;

export function outline(document: JobDocument, _input: null, report: (partial: Outline) => void): Outline {
  let reportedAtMs = 0;
  return outlineOf(document.source, document, (soFar) => {
    if (Date.now() - reportedAtMs < REPORT_INTERVAL_MS) return;
    report(soFar());
    reportedAtMs = Date.now();
  });
}
