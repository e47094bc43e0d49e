import { expect, test, vi } from 'vitest';
import { newProfile, newTab, openWorkbench, outputOf, until } from '../../../test/workbench.ts';
import { WELCOME } from './examples/welcome.ts';

const JSON_TEXT = '{"id":7,"name":"Ann"}';
const USER = 'class User {\n  int id;\n  String name;\n}';

async function pasted(text = JSON_TEXT, code = USER, tab = newTab()) {
  const page = await openWorkbench(tab);
  page.workspace.bringJson({ kind: 'text', text });
  page.workspace.bringCode([{ name: 'Code', text: code }]);
  return page;
}

const written = async ({ run }) => (await outputOf(run.bindSlot)).matches.map(({ toJson }) => toJson?.text);
const rangeOf = (part) => ({ from: JSON_TEXT.indexOf(part), to: JSON_TEXT.indexOf(part) + part.length });

test('pasted JSON and code give tokens and a result', async () => {
  const page = await pasted();
  expect(await written(page)).toEqual([JSON_TEXT]);
  expect((await until(page.json, ({ status }) => status === 'complete')).tokenCount).toBe(6);
});

test('a result is stale while its JSON is edited, and only the last edit’s result follows', async () => {
  const page = await pasted();
  const { bindSlot } = page.run;
  const before = await outputOf(bindSlot);
  const ids = [];
  bindSlot.subscribe((state) => state.status === 'done' && ids.push(state.output.matches[0].toJson.text));
  page.json.typeJson('{"id":8}');
  page.json.typeJson('{"id":9}');
  expect(bindSlot.getState()).toMatchObject({ status: 'stale', output: before });
  await outputOf(bindSlot);
  expect(ids).toEqual(['{"id":9}']);

  page.workspace.bringJson({ kind: 'text', text: '{"id":1}' });
  expect(bindSlot.getState().status).toBe('running');
});

test('a path that does not parse leaves the last one that did in use', async () => {
  const page = await pasted(`[${JSON_TEXT},{"id":8}]`);
  page.workspace.setPath('$[1]');
  page.workspace.setPath('$[1');
  expect(page.extraction.getState()).toMatchObject({ stale: true, syntaxError: expect.any(Error) });
  expect(await written(page)).toEqual(['{"id":8}']);
});

test('a line of code, its JSON, its token, its value and its step are one selection', async () => {
  const page = await pasted();
  await outputOf(page.trace.traceSlot);
  await until(page.json, ({ status }) => status === 'complete');

  page.linking.selectCode({ file: 'Code', from: 23, to: 37, line: 3 });
  expect(page.selection.getState().selection.bytes).toEqual(rangeOf('"Ann"'));
  expect(page.valueTree.getState().activeKey).toBe('0.1');
  expect((await until(page.tokenView, ({ activeToken }) => activeToken !== undefined)).activeToken).toBe(4);

  await page.tokenView.activateRow(2);
  const { selection } = page.selection.getState();
  expect(selection.bytes).toEqual(rangeOf('7'));
  expect(page.linking.codeOf(selection).line).toBe(2);
  expect(page.valueTree.getState().activeKey).toBe('0.0');
  expect(page.trace.getState().step.call).toBe('nextInt');
});

test('a fix cures its problem, and can be taken back', async () => {
  const page = await pasted('{"id":3000000000,"name":"Ann"}');
  const { diagnosisSlot, applyFix } = page.diagnosis;
  const [problem] = (await outputOf(diagnosisSlot)).problems;
  expect(page.annotations.getState().problems).toMatchObject([{ severity: 'error', bytes: { from: 6 } }]);

  applyFix(problem.fixes[0]);
  expect(await written(page)).toEqual(['{"id":3000000000,"name":"Ann"}']);
  await outputOf(diagnosisSlot);
  expect(page.annotations.getState().problems).toEqual([]);

  page.edits.undoEdit();
  expect(page.workspace.getState().files[0].text).toBe(USER);
});

test('a problem’s marks outlast an edit of the code by a moment, but no edit of the JSON', async () => {
  const page = await pasted('{"id":3000000000}');
  const marks = () => page.annotations.getState().problems;
  await outputOf(page.diagnosis.diagnosisSlot);
  page.json.typeJson('{ "id":3000000000}');
  expect(marks()).toEqual([]);

  await outputOf(page.diagnosis.diagnosisSlot);
  // No run follows that could replace them.
  page.workspace.editCode('Code', '');
  expect(marks()).toMatchObject([{ bytes: { from: 7 } }]);
  await until(page.annotations, ({ problems }) => problems.length === 0);
});

test('generated classes become the code, unless the user has changed something since', async () => {
  const page = await pasted(JSON_TEXT, '');
  page.generation.run({ language: 'java' });
  page.workspace.setMode('first');
  expect(page.generation.getState().status).toBe('idle');
  page.generation.run({ language: 'java' });
  expect(await written(page)).toEqual([JSON_TEXT]);
});

test('a reload and a new tab come back to the work, and another browser does not', async () => {
  const profile = newProfile();
  const tab = newTab(profile);
  (await pasted(JSON_TEXT, USER, tab)).autosave.saveNow();
  expect(JSON.parse(tab.sessionStorage.getItem('peekson:tab')).workspace).toMatchObject({
    peekson: 1,
    json: JSON_TEXT,
  });

  expect(await written(await openWorkbench(tab))).toEqual([JSON_TEXT]);
  expect(await written(await openWorkbench(newTab(profile)))).toEqual([JSON_TEXT]);
  expect((await openWorkbench()).workspace.getState().example.source).toBe(WELCOME);
});

test('a file is kept in the file store, until the stored data is cleared', async () => {
  const tab = newTab();
  const page = await pasted('', USER, tab);
  page.intake.receiveFiles([new File([JSON_TEXT], 'user.json')]);
  await vi.waitUntil(() => tab.files.size === 1, { timeout: 60_000 });

  const reloaded = await openWorkbench(tab);
  expect(await written(reloaded)).toEqual([JSON_TEXT]);
  await reloaded.autosave.clearStored();
  expect([tab.files.size, Object.keys(tab.localStorage)]).toEqual([0, []]);
});

test('a link opens the same work elsewhere', async () => {
  const { url } = await (await pasted()).sharing.createLink();
  expect(await written(await openWorkbench(newTab(newProfile(), url)))).toEqual([JSON_TEXT]);
});

test('two workbenches share nothing', async () => {
  const [one, other] = await Promise.all([pasted(), pasted('[1]', 'class Row {}')]);
  other.workspace.setType('List<Long>');
  one.selection.select({ bytes: rangeOf('7'), origin: 'json' });
  expect([await written(one), await written(other)]).toEqual([[JSON_TEXT], ['[1]']]);
  expect(other.selection.getState().selection).toBeUndefined();
  const counts = [one, other].map(({ json }) => until(json, ({ status }) => status === 'complete'));
  expect((await Promise.all(counts)).map(({ tokenCount }) => tokenCount)).toEqual([6, 3]);
});
