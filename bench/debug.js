import { describeTask, longestTaskMs, withServer } from './support/browser.js';
import { arrayPieces, samples, withFile } from './support/data.js';
import { median, printTable } from './support/measure.js';
import { openFile, withPeekson } from './support/peekson-page.js';

const SIZES = [1e6, 1e8];
const ROUNDS = 11;
const SETTLE_MS = 200;

const CODE = `class Feed { List<Page> items; }
class Page { List<Status> statuses; }
class Status { long id; @JsonAdapter(Trimmed.class) String text; User user; }
class User { String screen_name; int followers_count; }
class Trimmed extends TypeAdapter<String> {
  public void write(JsonWriter out, String text) throws IOException { out.value(text); }
  public String read(JsonReader in) throws IOException {
    String text = in.nextString();
    return text.trim();
  }
}`;

/** The debugger on 100 MB against the debugger on 1 MB. Both are open at once, and take turns. */
export default async function () {
  const { bytes } = samples()[0];
  await withServer((address) => {
    const withDebugger = (byteLength, use) =>
      withFile(arrayPieces(bytes, byteLength), (path) =>
        withPeekson(address, async (page) => use({ page, ...(await record(page, path)) })),
      );
    return withDebugger(SIZES[0], (small) => withDebugger(SIZES[1], (large) => compare([small, large])));
  });
}

async function record(page, path) {
  await page.getByRole('textbox', { name: 'Path', exact: true }).fill('');
  await page.getByRole('combobox', { name: 'Type', exact: true }).fill('Feed');
  await page
    .getByLabel('Open file')
    .setInputFiles({ name: 'Feed.java', mimeType: 'text/plain', buffer: Buffer.from(CODE) });
  await openFile(page, path);
  await page.getByRole('treeitem').filter({ hasText: 'items' }).first().waitFor();
  let recordingMs = 0;
  const tasks = await watchTasks(page, async () => {
    const start = performance.now();
    await page.getByRole('tab', { name: 'Debug' }).click();
    await page.locator('[data-pane="Timeline"] [data-command="step"]:enabled').waitFor();
    await page.locator('main[aria-busy=false]').waitFor();
    recordingMs = performance.now() - start;
  });
  // The diagnosis reads the file too, and is no part of this measurement.
  await page.getByRole('button', { name: 'Cancel' }).waitFor({ state: 'hidden' });
  return { recordingMs, tasks };
}

/** No trace runs meanwhile: the tracer would take a core from the page, and lengthen its tasks. */
const watchTasks = async (page, act) => describeTask(await longestTaskMs(page, act));

const inMs = (ms) => `${Math.round(ms).toLocaleString('en-US')} ms`;

async function compare(tabs) {
  const rows = [['open and record', ...tabs.map((tab) => inMs(tab.recordingMs)), '', ...tabs.map((tab) => tab.tasks)]];
  for (const action of ['scrub', 'slider', 'step', 'zoom']) {
    const times = tabs.map(() => []);
    const takeTurns = async () => {
      for (let round = 0; round < ROUNDS; round++) {
        // Places far apart, so that each needs another part of the run.
        const share = 0.05 + 0.9 * ((round * 0.382 + action.length / 7) % 1);
        for (const [index, { page }] of tabs.entries()) {
          times[index].push(await page.evaluate(timeAction, { action, share, round }));
          await page.waitForTimeout(SETTLE_MS);
        }
      }
    };
    let largeTasks = '';
    const smallTasks = await watchTasks(tabs[0].page, async () => {
      largeTasks = await watchTasks(tabs[1].page, takeTurns);
    });
    const [smallMs, largeMs] = times.map(median);
    const ratio = `${(largeMs / smallMs).toFixed(2)}×`;
    rows.push([action, inMs(smallMs), inMs(largeMs), ratio, smallTasks, largeTasks]);
  }
  printTable(['', '1 MB', '100 MB', 'ratio', 'tasks, 1 MB', 'tasks, 100 MB'], rows);
}

/** Runs in the page: the time from the action until the panes show where it led. */
async function timeAction({ action, share, round }) {
  const one = (selector) => document.querySelector(selector);
  const shown = () =>
    (action === 'zoom' ? ['.lane-ruler'] : ['[data-pane="Reader"] .pane-header', '.cm-step-line'])
      .map((selector) => one(selector)?.textContent)
      .join();
  const before = shown();
  const arrival = window.probes.when(() => shown() !== before);
  const start = performance.now();
  if (action === 'step') one('[data-command="step"]').click();
  else if (action === 'zoom') one(`[title="Zoom ${round < 9 ? 'in' : 'out'}"]`).click();
  else if (action === 'scrub') {
    const { left, width } = one('.lane-ruler').getBoundingClientRect();
    one('.lane-ruler').dispatchEvent(new MouseEvent('click', { bubbles: true, clientX: left + width * share }));
  } else {
    const slider = one('[aria-label="Step number"]');
    // React ignores a value that is set through the element's own property.
    Reflect.set(HTMLInputElement.prototype, 'value', String(Math.round(slider.max * share)), slider);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
  }
  return (await arrival) - start;
}
