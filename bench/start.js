// How soon a fresh page gives its first result, and the result of its first edit.
import { withServer, withTab } from './support/browser.js';
import { median, printTable } from './support/measure.js';

const ROUNDS = 5;
const LATER_EDITS = 2;
/** The time that a user takes to read the page, between two edits, and between selecting and typing. */
const READING_MS = 5000;
const PAUSE_MS = 500;
const KEY_GAP_MS = 200;

const java = (field) => `import java.util.*;

class Film {
  @SerializedName("title") String ${field};
  List<String> genres = new ArrayList<>();
  int genreCount() { return genres.size(); }
}`;

const kotlin = (field) => `data class Film(
  @SerializedName("title") val ${field}: String?,
  val genres: List<String>? = null,
) {
  fun genreCount() = genres.orEmpty().size
}`;

const EDITS = [
  { name: 'Java', fragment: '', code: java },
  { name: 'Kotlin', fragment: '#example=kotlin-null-in-non-null', code: kotlin },
  { name: 'Kotlin over Java', fragment: '', code: kotlin },
];

/** Runs before the page's own scripts. */
function watchOpening() {
  const timeOf = (selector) => window.probes.when(() => document.querySelector(selector) !== null);
  window.firstSights = Promise.all([
    timeOf('[role=grid][aria-label=Tokens] [role=gridcell].token-token'),
    timeOf('[aria-label=Result] [role=treeitem]'),
  ]);
}

/** Enters code over all that is there. Gives the time from the input until Result shows the word, or no longer does. */
async function editMs(page, code, word, isShown = true) {
  await page.getByRole('textbox', { name: 'Code', exact: true }).press('ControlOrMeta+a');
  await page.waitForTimeout(KEY_GAP_MS);
  await page.evaluate(
    ({ word, isShown }) => {
      const typed = new Promise((resolve) => addEventListener('beforeinput', () => resolve(performance.now()), true));
      const result = () => document.querySelector('[aria-label=Result]').textContent;
      window.edit = Promise.all([typed, window.probes.when(() => result().includes(word) === isShown)]);
    },
    { word, isShown },
  );
  await page.keyboard.insertText(code);
  const [typedAt, shownAt] = await page.evaluate(() => window.edit);
  await page.waitForTimeout(PAUSE_MS);
  return shownAt - typedAt;
}

/** The first edit replaces the example's code. Later ones do the same again, or only rename a field. */
function visit(address, { fragment, code }) {
  return withTab(async (page) => {
    await page.addInitScript(watchOpening);
    await page.goto(address + fragment);
    const [tokensMs, resultMs] = await page.evaluate(() => window.firstSights);
    await page.waitForTimeout(READING_MS);
    const example = (await page.locator('.cm-content[aria-label=Code] .cm-line').allTextContents()).join('\n');
    const firstMs = await editMs(page, code('edited'), 'edited');
    const [renamingMs, sameMs] = [[], []];
    for (let edit = 0; edit < LATER_EDITS; edit++) {
      renamingMs.push(await editMs(page, code('renamed'), 'renamed'));
      await editMs(page, example, 'renamed', false);
      sameMs.push(await editMs(page, code('edited'), 'edited'));
    }
    return { tokensMs, resultMs, firstMs, renamingMs, sameMs };
  });
}

function row(work, visits, figure, baseline, target) {
  const [ms, baselineMs] = [figure, baseline].map((key) => median(visits.flatMap((times) => times[key])));
  return [work, `${Math.round(ms)} ms`, `${Math.round(baselineMs)} ms`, `${(ms / baselineMs).toFixed(2)}×`, target];
}

export default function start() {
  return withServer(async (address) => {
    const rows = [];
    const openings = [];
    for (const edit of EDITS) {
      const visits = [];
      for (let round = 0; round < ROUNDS; round++) visits.push(await visit(address, edit));
      if (edit.fragment === '') openings.push(...visits);
      rows.push(
        row(`${edit.name}: first edit against the same edit later`, visits, 'firstMs', 'sameMs', '1.5×'),
        row(`${edit.name}: first edit against a later renaming`, visits, 'firstMs', 'renamingMs', '1.5×'),
      );
    }
    const opening = row('first result against first tokens', openings, 'resultMs', 'tokensMs', '2×');
    printTable(['work', 'time', 'against', 'ratio', 'target'], [opening, ...rows]);
  });
}
