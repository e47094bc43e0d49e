import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { expectNoViolations } from './support/axe.ts';
import { shareOneTab } from './support/shared-tab.ts';
import { fileOf, openWith } from './support/workbench.ts';

shareOneTab();

const CODE = 'class Team { List<User> users; }\nclass User { long id; String name; }';
const responseWith = (member, names) => JSON.stringify({ users: names.map((name, id) => ({ id, [member]: name })) });

test('goes from two responses to a rename and its fix', async ({ page }) => {
  const parts = await openWith(page, responseWith('name', ['Ann', 'Bo']), CODE);
  const compare = page.getByRole('tabpanel', { name: 'Compare' });
  await parts.tab('Compare').click();
  await expect(compare.getByRole('cell', { name: 'the same' })).toHaveCount(7);
  await parts.button('Pin this run').click();
  await expect(compare).toContainText('This run is pinned');

  await parts.chooser.setInputFiles(fileOf('today.json', responseWith('fullName', ['Ann Lee', 'Bo Lind', 'Cy'])));
  await expect(compare).toContainText('User.name was set in 2 of 2, and now in none; fullName is new');
  await compare.getByRole('button', { name: '$.users[*].fullName' }).click();
  await expect(parts.tokens.getByRole('row', { selected: true })).toContainText('Ann Lee');
  await expectNoViolations(page);

  await compare.getByRole('button', { name: 'Apply fix' }).click();
  await expect(parts.code).toContainText('alternate = {"fullName"}');
  await expect(parts.value('name = "Ann Lee"').last()).toBeVisible();
  await expect(compare).toContainText('No change makes a difference to the code');
  await parts.button('Unpin').click();
});

test('goes from a doubt in Problems to the rename that an earlier file shows', async ({ page }) => {
  const parts = await openWith(page, responseWith('caption', ['Ann', 'Bo']), CODE);
  await expect(parts.problems).toContainText('members may have been renamed');
  await parts.button('Compare with an earlier response').click();
  const earlier = fileOf('earlier.json.gz', gzipSync(responseWith('name', ['Ann', 'Bo'])));
  await page.getByLabel('Pin an earlier file').setInputFiles(earlier);
  await expect(page.getByRole('list', { name: '1 change' })).toContainText('caption is new, with the same values');

  await parts.button('Unpin').press('Enter');
  await expect(parts.button('Pin this run')).toBeFocused();
});
