import { compilePath } from '../../core/extract/parse.ts';
import { survey, type Survey } from '../../core/extract/survey.ts';
import type { Job } from '../job.ts';

const SAMPLE_BYTES = 32_000_000;

export interface SurveyRequest {
  readonly path: string;
  readonly descendant: boolean;
  /** Where the path's first value is known to be. The sample runs on from there. */
  readonly firstByte?: number;
}

/** Finds the names that could follow a path. */
export const surveyPath: Job<SurveyRequest, Survey> = (
  { source, lenient, lines },
  { path, descendant, firstByte = 0 },
) => survey(source, compilePath(path), { lenient, lines, descendant, byteLimit: firstByte + SAMPLE_BYTES });
