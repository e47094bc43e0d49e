import { expect } from '@playwright/test';
import { FEED } from './fixtures.ts';
import { fileOf, openPage } from './workbench.ts';

/** Opens a file, narrows it with a path, and binds the matches. */
export async function walkMainJob(page, address) {
  const parts = await openPage(page, address);
  await expect(parts.value('title = "Night Ferry"')).toBeVisible();

  await parts.chooser.setInputFiles(fileOf('feed.json', FEED));
  await expect(parts.progress).toContainText('2,210 tokens');
  await expect(parts.path).toHaveValue('');
  await expect(parts.code).not.toContainText('class Film');

  await parts.path.fill('$.posts[*].user');
  await expect(parts.result).toContainText('100 matches');
  await expect(parts.tokens).toContainText('skipped');

  await parts.code.focus();
  await page.keyboard.type('class User { long id; String screen_name; int followers_count; }');
  await expect(parts.type).toHaveValue('User');
  await expect(parts.value('long id = 5000000000')).toBeVisible();
  await expect(parts.result).toContainText('100 matches');

  await parts.value('screen_name = "walker_0"').click();
  await page.keyboard.press('End');
  await expect(parts.value('followers_count = 297')).toBeVisible();
  await expect(parts.tokens.getByRole('row', { selected: true })).toContainText('297');

  await parts.tab('toJson').click();
  await expect(parts.result).toContainText('{"id":5000000099,"screen_name":"walker_99","followers_count":297}');
}
