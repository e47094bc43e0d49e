import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { expectNoViolations } from './support/axe.ts';
import { downloadBy, openEmpty, partsOf, replaceText } from './support/workbench.ts';

const CODE = `class Harbour { Map<String, Berth> berths; Owner owner; }
class Berth { String note; int depth; }
class Owner { String name; }`;

test('50 MB shrink to a short link that shows the same problem, and none of the data', async ({ page, context }) => {
  test.slow();
  const note = 'private '.repeat(1250);
  const berth = (_, index) => `"private-${index}":{"note":"${note}","depth":${index === 4321 ? '"deep"' : index}}`;
  const json = `{"owner":{"name":"Private"},"berths":{${Array.from({ length: 5000 }, berth)}}}`;
  expect(json.length).toBeGreaterThan(50e6);
  const file = test.info().outputPath('harbour.json');
  writeFileSync(file, json);

  const parts = await openEmpty(page);
  await parts.chooser.setInputFiles(file);
  await replaceText(parts.code, CODE);
  await expect(parts.problems).toContainText('1 of 5,000 is "deep", the field is int', { timeout: 60_000 });
  await parts.button('Share').click();
  await page.getByText('A small reproduction', { exact: true }).click();
  await parts.button('Shrink').click();
  const reproduction = page.getByRole('region', { name: 'Reproduction' });
  await expect(reproduction).toContainText('{"berths":{"xxxxxxx-1111":{"depth":"xxxx"}}}', { timeout: 60_000 });
  await expect(reproduction.getByRole('definition')).toHaveText(['"berths""depth"', 'none', '-']);
  await expect(reproduction).toBeFocused();
  await expectNoViolations(page);
  expect((await downloadBy(page, parts.button('Export JUnit test'))).text).toContain('class Berth { int depth; }');

  const link = await reproduction.getByRole('textbox', { name: 'Link' }).inputValue();
  expect(link.length).toBeLessThan(2000);
  const other = await context.newPage();
  await other.goto(link);
  await expect(partsOf(other).problems).toContainText('The value is "xxxx", the field is int');
  await expect(partsOf(other).problems).toContainText('$.berths.*.depth');
  await expect(partsOf(other).code).not.toContainText('Owner');
});
