import { expect, test } from '@playwright/test';
import { shareOneTab } from './support/shared-tab.ts';
import { openPage, openWith } from './support/workbench.ts';

shareOneTab();

const currentStep = (parts) => parts.trace.getByRole('option', { selected: true });
const state = (parts) => parts.trace.getByRole('group', { name: 'State at this step' });

async function breakAt(parts, text) {
  await parts.code.locator('.cm-line').filter({ hasText: text }).click();
  await parts.code.press('F9');
}

async function startAtFirstStep(parts) {
  await parts.tab('Trace').click();
  await parts.trace.getByRole('listbox').press('Home');
  await expect(parts.trace).toContainText('Step 1 of');
}

test('steps forward and back through a Java adapter', async ({ page }) => {
  const parts = await openPage(page, './#example=welcome&fixed');
  await breakAt(parts, 'text.isEmpty()');
  await startAtFirstStep(parts);

  await parts.button('Continue').click();
  await expect(currentStep(parts)).toContainText('if (text.isEmpty())');
  await expect(state(parts)).toContainText('text = "112"');
  await expect(state(parts)).toContainText('BlankAsNull');
  await expect(state(parts)).toContainText('title = "The Salt Road"');

  await parts.button('Step').click();
  await expect(currentStep(parts)).toContainText('return Integer.valueOf(text)');
  await expect(parts.code.locator('.cm-line').filter({ has: page.locator('.cm-linked') })).toContainText('valueOf');

  await parts.button('Step back').click();
  await parts.button('Step back').click();
  await expect(currentStep(parts)).toContainText('nextString()');
  await expect(parts.tokens.getByRole('row', { selected: true })).toContainText('112');

  await parts.button('Continue').click();
  await parts.button('Continue').click();
  await expect(state(parts)).toContainText('text = ""');
  await parts.button('Out').click();
  await expect(state(parts)).not.toContainText('text =');
});

test('steps through a Kotlin deserializer', async ({ page }) => {
  const parts = await openPage(page, './#example=kotlin-sealed-class&fixed');
  await expect(page.getByRole('radio', { name: 'Kotlin' })).toBeChecked();
  await expect(parts.value('last4 = "4417"')).toBeVisible();
  await breakAt(parts, 'val subclass');
  await startAtFirstStep(parts);

  await parts.button('Continue').click();
  await expect(state(parts)).toContainText('kind = "card"');
  await parts.button('Step back').click();
  await expect(currentStep(parts)).toContainText('from tree → "card"');
  await parts.button('Step back').click();
  await expect(currentStep(parts)).toContainText('val kind');
  await parts.button('Over').click();
  await parts.button('Continue').click();
  await expect(state(parts)).toContainText('kind = "transfer"');
});

test('stops at a JSON value far beyond the recorded window, and steps back from it', async ({ page }) => {
  const rows = Array.from({ length: 4000 }, (_, n) => ({ n }));
  const parts = await openWith(
    page,
    JSON.stringify({ rows, last: 'end' }),
    'class Sheet { List<Row> rows; String last; }\nclass Row { int n; }',
  );
  await parts.value('4,000 items').dblclick();
  await parts.value('last = "end"').click();
  await page.keyboard.press('F9');
  await startAtFirstStep(parts);
  await parts.button('Continue').click();
  await expect(currentStep(parts)).toContainText('nextString() → "end"');
  await parts.button('Step back').click();
  await expect(currentStep(parts)).not.toContainText('nextString()');
});

test('says why a registered adapter lost', async ({ page }) => {
  const parts = await openPage(page, './#example=adapter-misses-primitive');
  await parts.value('double celsius').click();
  await parts.result.getByRole('button', { name: 'Why this adapter' }).click();
  const candidate = page.getByRole('dialog').getByRole('listitem').filter({ hasText: 'BlankDouble' });
  await expect(candidate.getByRole('img', { name: 'declined' })).toBeVisible();
  await expect(candidate).toContainText('Double');
});

test('an adapter that reads too little is shown where it returned', async ({ page }) => {
  const parts = await openPage(page, './#example=early-stop');
  await parts.tab('Trace').click();
  await parts.trace.getByRole('option').filter({ hasText: 'read too little' }).click();
  await expect(parts.code.locator('.cm-line').filter({ has: page.locator('.cm-linked') })).toContainText(
    'return header',
  );
});

test('an endless loop ends in a message, and the page stays alive', async ({ page }) => {
  const parts = await openWith(page, '{}', 'class Main { public static void main(String[] args) { while (true) {} } }');
  await parts.button('Settings').click();
  await expect(page.getByLabel('Gson version')).toBeVisible();
  await expect(parts.result.getByRole('alert')).toContainText(/steps|loop/);
});
