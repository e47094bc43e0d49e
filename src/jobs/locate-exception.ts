import { type Located, locateException as locate } from '../core/diagnose/locate.ts';
import type { Job } from './job.ts';

/** Finds the value that a pasted exception or stack trace is about. */
export const locateException: Job<{ readonly text: string }, Located> = ({ source }, { text }) => locate(text, source);
