import { existsSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { launch } from 'puppeteer-core';
import { FEED } from './support/fixtures.ts';

const FIREFOX = process.env.PEEKSON_FIREFOX ?? '/usr/bin/firefox-esr';

// Playwright drives only its own patched Firefox. Puppeteer drives an ordinary one, through WebDriver BiDi.
test('the main job works in Firefox', async ({ baseURL }, testInfo) => {
  test.skip(!existsSync(FIREFOX), 'Firefox is not installed');
  writeFileSync(testInfo.outputPath('feed.json'), FEED);
  const browser = await launch({ browser: 'firefox', executablePath: FIREFOX, timeout: 120_000 });
  try {
    const page = await browser.newPage();
    const expectText = (selector, text) =>
      expect
        .poll(() => page.evaluate((wanted) => document.querySelector(wanted)?.textContent, selector))
        .toContain(text);
    await page.setViewport({ width: 1440, height: 900 });
    await page.goto(baseURL);
    await expectText('[aria-label="Result"]', 'title = "Night Ferry"');

    await (await page.$('input[type=file]')).uploadFile(testInfo.outputPath('feed.json'));
    await expectText('[aria-label="Progress"]', '2,210 tokens');

    await page.type('.top-path input', '$.posts[*].user');
    await expectText('[aria-label="Result"]', '100 matches');
    await expectText('[aria-label="Tokens"]', 'skipped');

    await page.type('[aria-label="Code"]', 'class User { long id; String screen_name; int followers_count; }');
    await expectText('[aria-label="Bound values"]', 'long id = 5000000000');
    await page.waitForSelector('[data-command="step"]:enabled');
    await page.click('[data-command="step"]');
    await expectText('[aria-label="Trace"]', 'Step 1 of');
  } finally {
    await browser.close();
  }
});
