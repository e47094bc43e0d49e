import { createAnnotations } from './annotations.ts';
import { createDirection } from './direction.ts';
import { createJson } from './document/document.ts';
import { createJsonValues } from './document/json-values.ts';
import { createEdits } from './edits.ts';
import { createExtraction } from './extract/extraction.ts';
import { createLayout, createTheme, createTokenColumns } from './habits.ts';
import { createJobs } from './jobs.ts';
import { createNotices } from './notices.ts';
import { createArrival } from './opening/arrival.ts';
import { createIntake } from './opening/intake.ts';
import { giveResultHeadStart } from './run/head-start.ts';
import { createSearch } from './search.ts';
import { createSelection } from './selection.ts';
import type { Services } from './services.ts';
import { createStartup } from './startup.ts';
import { createAutosave } from './storage/autosave.ts';
import { createTokenView } from './tokens/token-view.ts';
import { createWorkspace } from './workspace.ts';

export type FirstParts = ReturnType<typeof createFirstParts>;

/** What the first tokens need. All of it is in the page's first load, so any other part belongs in `later-parts.ts`. */
export function createFirstParts(services: Services) {
  const startup = createStartup();
  const notices = createNotices();
  const selection = createSelection();
  const workspace = createWorkspace(selection);
  const edits = createEdits(workspace);
  const annotations = createAnnotations(workspace);
  const json = createJson(services, workspace, selection, startup);
  const jobs = createJobs(services.pool, json);
  const extraction = createExtraction(jobs, json, workspace, startup);
  const autosave = createAutosave(services, workspace, notices);
  giveResultHeadStart(jobs, workspace, json, startup);
  return {
    ...{ services, startup, notices, selection, workspace, edits, annotations, json, jobs, extraction, autosave },
    jsonValues: createJsonValues(services, json),
    search: createSearch(jobs, json, selection),
    tokenView: createTokenView(services, json, extraction, selection),
    tokenColumns: createTokenColumns(services),
    layout: createLayout(services),
    direction: createDirection(workspace),
    theme: createTheme(services),
    arrival: createArrival(services, workspace, autosave, notices),
    intake: createIntake(services, workspace, autosave, notices),
  };
}
