import { expect } from '@playwright/test';
import axe from 'axe-core';

/** Checks the whole page, or what a selector names. */
export async function expectNoViolations(page, selector) {
  // Text that is dimmed as stale is meant to be hard to read, and a busy layout lacks some panes.
  await expect(page.locator('.stale, main[aria-busy=true]')).toHaveCount(0);
  // Compiling axe costs more than running it, so a page gets it once.
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  const found = await page.evaluate(async (selector) => {
    const { violations } = await window.axe.run(selector ?? document, { resultTypes: ['violations'] });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  }, selector);
  expect(found).toEqual([]);
}

export async function expectNoViolationsInEitherTheme(page) {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await expectNoViolations(page);
  }
}
