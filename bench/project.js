// What the files that do not matter cost: `diagnose` with fixes, and an edit on the page, in a project of 2,000 files.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { drop } from '../e2e/support/dropping.js';
import { withServer } from './support/browser.js';
import { median, printTable, runCli } from './support/measure.js';
import { withPeekson } from './support/peekson-page.js';

const FILES = 2000;
const ROUNDS = 3;
const EDITS = 9;
const EXIT_WITH_PROBLEMS = 1;

const IMPORTS = 'import com.google.gson.*;\nimport com.google.gson.annotations.*;\nimport java.util.*;\n';
const accessors = (name) =>
  `  /** The ${name}, as the server sent it. */\n  public String get${name}() { return m${name} == null ? "" : m${name}.trim(); }\n`;

/** One in twenty reads itself, with the project's Gson. */
function otherClass(index) {
  const names = Array.from({ length: 16 }, (_, each) => `Part${each}`);
  const reader = `  static Other${index} read(String s) { return shop.Api.GSON.fromJson(s, Other${index}.class); }\n`;
  const fields = names.map((name) => `  @SerializedName("${name}") private String m${name};\n`).join('');
  return `package shop.p${index % 50};\n${IMPORTS}public class Other${index} {\n${fields}${names.map(accessors).join('')}${index % 20 ? '' : reader}}\n`;
}

const CORE = {
  Api: `public class Api { public static final Gson GSON = new GsonBuilder().create();
    Order order(String s) { return GSON.fromJson(s, Order.class); } }`,
  Order: 'public class Order {\n  int orderNo;\n  int total; Date placed; State state; Line0 line; }',
  State: 'public enum State { OPEN, CLOSED }',
  ...Object.fromEntries(
    [0, 1, 2, 3, 4, 5, 6].map((n) => [
      `Line${n}`,
      `public class Line${n} { String sku; ${n < 6 ? `Line${n + 1} next;` : ''} }`,
    ]),
  ),
};
const FAULTY = '{"order_no":7,"total":"","placed":"2024/01/02","state":"closed","line":{"sku":["a"]}}';

function writeProject(folder, count) {
  const files = Object.entries(CORE).map(([name, text]) => [`shop/${name}`, `package shop;\n${IMPORTS}${text}\n`]);
  for (let index = files.length; index < count; index++)
    files.push([`shop/p${index % 50}/Other${index}`, otherClass(index)]);
  for (const [name, text] of files) {
    const path = join(folder, 'src/main/java', `${name}.java`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  return folder;
}

/** From a key in Code until Result shows what it changed. */
async function editMs(page, folder) {
  await page.getByRole('textbox', { name: 'JSON', exact: true }).fill('{}');
  await drop(page, folder);
  await page.getByRole('combobox', { name: 'Type' }).fill('Order');
  await page.getByRole('region', { name: 'Result' }).getByText('orderNo').first().waitFor();
  const file = page.getByRole('treeitem', { name: 'Order.java' });
  if (await file.count()) await file.click();
  const code = page.getByRole('textbox', { name: 'Code', exact: true });
  await code.getByText('orderNo').click();
  await page.keyboard.press('End');
  const times = [];
  for (let edit = 0; edit < EDITS; edit++) {
    await page.waitForTimeout(1500);
    const started = await page.evaluate((name) => {
      window.shown = window.probes.when(() => document.querySelector('[aria-label=Result]').textContent.includes(name));
      return performance.now();
    }, `added${edit}`);
    await page.keyboard.insertText(`int added${edit}; `);
    times.push((await page.evaluate(() => window.shown)) - started);
  }
  return median(times);
}

export default async function project() {
  const root = mkdtempSync(join(tmpdir(), 'peekson-bench-'));
  try {
    const folders = [10, FILES].map((count) => writeProject(join(root, String(count)), count));
    const json = join(root, 'order.json');
    writeFileSync(json, FAULTY);
    const diagnose = (folder) =>
      runCli(['diagnose', json, '--code', folder, '--type', 'Order'], 'ignore', EXIT_WITH_PROBLEMS);
    const rounds = Array.from({ length: ROUNDS }, () => folders.map(diagnose));
    const best = (key) => folders.map((_, index) => Math.min(...rounds.map((round) => round[index][key])));
    const row = (name, figures, unit) => [
      name,
      ...figures.map((figure) => `${Math.round(figure)} ${unit}`),
      `${(figures[1] / figures[0]).toFixed(1)}×`,
    ];
    const header = ['work', 'the files that matter', `${FILES} files`, 'ratio'];
    printTable(header, [
      row('`diagnose` with fixes', best('ms'), 'ms'),
      row('its CPU time', best('cpuMs'), 'ms'),
      row('its peak memory', best('peakMb'), 'MB'),
    ]);
    const one = join(root, 'one');
    mkdirSync(one);
    writeFileSync(join(one, 'Order.java'), Object.values(CORE).join('\n').replaceAll('public ', ''));
    const edits = await withServer(async (address) => [
      await withPeekson(address, (page) => editMs(page, one)),
      await withPeekson(address, (page) => editMs(page, folders[1])),
    ]);
    console.log();
    printTable(header.with(1, 'one file'), [row('an edit on the page', edits, 'ms')]);
  } finally {
    rmSync(root, { recursive: true });
  }
}
