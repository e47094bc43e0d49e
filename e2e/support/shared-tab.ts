// Loading the page and warming its workers costs several times what most tests do. So the tests of a file can share a tab.
import { expect, test } from '@playwright/test';
import { fragmentOf } from './fixtures.ts';

const BETWEEN_TESTS = 'between tests';

/** For a test that needs a page that has just loaded, or leaves more behind than `tidy` takes away. */
export const OWN_TAB = { tag: '@own-tab' };

/** Runs the file's tests in order, in one tab. Each opens a link, and so gets a workspace of its own. */
export function shareOneTab() {
  let shared;
  test.describe.configure({ mode: 'default' });
  test.use({
    page: async ({ browser }, use, testInfo) => {
      if (testInfo.tags.includes(OWN_TAB.tag)) {
        const own = await browser.newContext();
        await use(await own.newPage());
        return own.close();
      }
      shared ??= await openTab(browser);
      await use(shared);
      // After a failure, Playwright starts a new browser.
      if (testInfo.status === 'passed') await tidy(shared);
    },
    context: ({ page }, use) => use(page.context()),
  });
  test.afterAll(async () => {
    await shared?.close();
    shared = undefined;
  });
}

/** Its tests warm its workers, so it is never idle: the page's own warm-up would do that again. */
async function openTab(browser) {
  const page = await browser.newPage();
  await page.addInitScript(() => {
    const request = requestIdleCallback;
    // The editors' own requests have a time-out.
    window.requestIdleCallback = (action, options) => options && request(action, options);
  });
  return page;
}

/** In a tab that is open already, `goto` returns before the page has opened the link. */
export async function visit(page, address) {
  await page.goto(address);
  await page.waitForFunction((text) => !document.body.textContent.includes(text), BETWEEN_TESTS);
}

/** Resets the pointer, the theme, the panels, the workspace, the chosen tabs, the search, the notices and web storage. */
async function tidy(page) {
  await page.mouse.move(0, 0);
  await page.emulateMedia({ colorScheme: 'light' });
  await page.evaluate(
    (fragment) => {
      for (const panel of document.querySelectorAll(':popover-open')) panel.hidePopover();
      location.hash = fragment;
    },
    fragmentOf({ json: `"${BETWEEN_TESTS}"` }),
  );
  await select(page.locator('[role=tab]:text-is("Bind")'));
  await select(page.locator('[role=tab]:text-is("Problems")'));
  const search = page.locator('input[aria-label=Search]');
  if (await search.inputValue()) await search.clear();
  await expect(page.locator('[role=grid][aria-label=Tokens]')).toContainText(BETWEEN_TESTS);
  await page.evaluate(() => {
    for (const button of document.querySelectorAll('header [aria-label=Dismiss]')) button.click();
    document.activeElement.blur();
    localStorage.clear();
    sessionStorage.clear();
  });
}

const select = (tab) => tab.evaluate((button) => button.ariaSelected === 'true' || button.click());
