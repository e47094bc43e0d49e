import { outline as outlineOf, type Outline } from '../core/seek/outline.ts';
import type { JobDocument } from './job.ts';
import { reportClock } from './report-clock.ts';

const FIRST_REPORT_MS = 150;

export function outline(document: JobDocument, _input: null, report: (partial: Outline) => void): Outline {
  const isReportDue = reportClock(FIRST_REPORT_MS);
  return outlineOf(document.source, document, (soFar) => {
    if (isReportDue()) report(soFar());
  });
}
