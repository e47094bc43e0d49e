import { expect, test } from '@playwright/test';
import { expectNoViolations, expectNoViolationsInEitherTheme } from './support/axe.ts';
import { openPage } from './support/workbench.ts';

const PANELS = ['From URL', 'Examples', 'Share', 'Settings', 'Recent', 'Keyboard shortcuts'];

test('axe finds nothing in the light or the dark theme', async ({ page }) => {
  const parts = await openPage(page, './#example=welcome&fixed');
  await parts.value('runtime = 112').click();
  await expectNoViolationsInEitherTheme(page);

  for (const name of PANELS) {
    await parts.button(name).click();
    await expect(page.getByRole('dialog', { name })).not.toBeEmpty();
    await expectNoViolationsInEitherTheme(page);
    await page.keyboard.press('Escape');
  }

  await page.getByRole('radio', { name: 'Failing' }).check();
  await expect(parts.problems).toContainText('runtime');
  await expectNoViolationsInEitherTheme(page);
  await parts.tab('Trace').click();
  await expect(parts.trace).toContainText('nextInt');
  await expectNoViolationsInEitherTheme(page);

  await parts.tab('Problems').click();
  await parts.button('Apply fix').first().click();
  await expect(parts.problems).toContainText('No problems found');
  await expectNoViolationsInEitherTheme(page);
  await parts.button('Use my own').click();
  await expect(parts.button('Generate classes')).toBeVisible();
  await expectNoViolationsInEitherTheme(page);
});

test('at 400 px nothing sticks out, and every pane and panel can be reached', async ({ page }) => {
  await page.setViewportSize({ width: 400, height: 800 });
  const parts = await openPage(page);
  await expect(parts.value('runtime = 112')).toBeAttached();
  for (const part of [
    parts.path,
    parts.type,
    parts.json,
    parts.code,
    parts.result,
    parts.button('Step'),
    parts.tokens,
  ]) {
    await part.scrollIntoViewIfNeeded();
    await expect(part).toBeInViewport();
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(400);
  await expectNoViolations(page);
  for (const name of PANELS) {
    await parts.button(name).click();
    await expect(page.getByRole('dialog', { name })).toBeInViewport({ ratio: 1 });
    await page.keyboard.press('Escape');
  }
});

test('keys that come while the page redraws land in order', async ({ page }) => {
  const { json } = await openPage(page);
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  const text = `[${Array.from({ length: 6 }, (_, index) => `{"k${index}":"v"}`)}]`;
  await json.press('ControlOrMeta+a');
  for (const [index, key] of [...text].entries()) await page.keyboard.type(key, { delay: (index % 5) * 10 });
  await expect(json).toHaveText(text);
});

test('the main job needs only the keyboard', async ({ page }) => {
  const parts = await openPage(page);
  const { keyboard } = page;
  const typeInto = async (place, text) => {
    await keyboard.press(`Control+Shift+Digit${place}`);
    await keyboard.press('ControlOrMeta+a');
    await keyboard.type(text);
  };
  await expect(parts.json).toBeVisible();
  await typeInto(1, '{"a":{"n":7}}');
  await typeInto(2, 'class A { int n; }');
  await typeInto(3, '$.a');
  await expect(parts.value('n = 7')).toBeVisible();

  await keyboard.press('Control+Shift+Digit6');
  await keyboard.press('End');
  await expect(parts.tokens.getByRole('row', { selected: true })).toContainText('NUMBER');

  await expect(parts.button('Step')).toBeEnabled();
  await keyboard.press('Shift+F7');
  await expect(parts.trace.getByRole('option', { selected: true })).toBeVisible();

  await keyboard.press('F1');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Breakpoint');
});
