import { expect, test } from '@playwright/test';
import { expectNoViolations } from './support/axe.ts';
import { drop, writeFiles } from './support/dropping.js';
import { openPage } from './support/workbench.ts';

const source = (body) => `package market;\n\nimport com.google.gson.*;\n\n${body}\n`;
const PROJECT = {
  'market/src/main/java/market/Bid.java': source('public class Bid {\n  String cropName;\n  int lotTonnes;\n}'),
  'market/src/main/java/market/Silo.java': source('public class Silo extends absent.Store {\n  String siloName;\n}'),
  'market/src/main/java/market/Gsons.java': source(`class Gsons {
  static final Gson CAMEL = new GsonBuilder().create();
  static final Gson SNAKE = new GsonBuilder().setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES).create();
}`),
  'market/src/main/java/market/Client.java': source(`class Client {
  Bid bid(String body) {
    return Gsons.SNAKE.fromJson(body, Bid.class);
  }
}`),
  'market/src/main/java/market/Screen.java': source('class Screen {\n  Widget widget;\n}'),
  'market/src/test/java/market/Old.java': source('class Old {\n  Gson gson = new GsonBuilder().create();\n}'),
  'market/src/test/resources/bid.json': '{"crop_name": "rye", "lot_tonnes": 29}',
  'market/src/test/resources/bid-heavy.json': '{"crop_name": "oats", "lot_tonnes": "plenty"}',
  'market/src/test/resources/silo.json': '{"siloName": "North"}',
  'market/package.json': '{}',
};

test('a folder with two Gsons: which was chosen, another, and a failing fixture', async ({ page }, testInfo) => {
  writeFiles(testInfo, PROJECT);
  const parts = await openPage(page);
  await drop(page, testInfo.outputPath('market'));
  const gson = page.getByRole('combobox', { name: 'Gson', exact: true });
  const rows = page.getByRole('grid', { name: 'Fixtures' }).getByRole('row');
  const fixture = (name) => rows.filter({ hasText: name });
  await expect(rows).toHaveText([
    /^File/,
    'bid-heavy.jsonBid guessfails',
    'bid.jsonBid guessok',
    'silo.jsonSilo guessok',
  ]);

  await fixture('bid.json').click();
  await expect(parts.value('lotTonnes = 29')).toBeVisible();
  await expect(gson).toHaveValue('Gsons.SNAKE');
  await expect(gson.getByRole('option')).toHaveText(['Gsons.CAMEL', 'Gsons.SNAKE', 'new Gson()']);
  await expect(parts.result).toContainText('Gsons.SNAKE, because Client.java:7 reads Bid with it');
  await expect(parts.code).toContainText('class Bid');
  await expect(page.getByText('Widget')).toHaveCount(0);
  await expectNoViolations(page);

  await gson.selectOption('Gsons.CAMEL');
  await expect(parts.value('lotTonnes = 0')).toBeVisible();
  await page.reload();
  await expect(gson).toHaveValue('Gsons.CAMEL');

  await fixture('bid-heavy.json').filter({ hasText: 'fails' }).click();
  await expect(parts.json).toContainText('plenty');
  await expect(parts.result).toContainText('NumberFormatException');

  await fixture('silo.json').click();
  await expect(parts.result).toContainText(/Which Gson reads this\?.*Assumed.*Store/s);
  await parts.result.getByRole('button', { name: 'Gsons.CAMEL', exact: true }).click();
  await expect(parts.result).toContainText('Gsons.CAMEL, because you chose it');

  await parts.button('Source sets').click();
  await page.getByRole('checkbox', { name: 'test' }).check();
  await expect(gson).toContainText('Old.gson');
  await page.keyboard.press('Escape');

  await page.getByRole('tree', { name: 'Files' }).getByRole('treeitem', { name: 'Client.java' }).click();
  await parts.code.getByText('Gsons', { exact: true }).click({ modifiers: ['ControlOrMeta'] });
  await expect(parts.code).toContainText('class Gsons');
  await expect(parts.code).toBeFocused();
});
