import { expect, test } from '@playwright/test';
import { drop, writeFiles } from './support/dropping.js';
import { shareOneTab } from './support/shared-tab.ts';
import { fileOf, openWelcome, openWith, replaceText } from './support/workbench.ts';

shareOneTab();

test('marks code that does not parse, and lists a class that was not pasted', async ({ page }) => {
  const parts = await openWith(page, '{"owner":{}}', 'class Pet {\n  int age = ;\n}');
  const remarks = page.getByRole('list', { name: 'Remarks on the source' });
  await expect(remarks).toContainText('line 2');
  await expect(parts.code.locator('.cm-lintRange-error, .cm-lintPoint-error')).not.toHaveCount(0);

  await replaceText(parts.code, 'class Pet {\n  int age;\n  Owner owner;\n}');
  await expect(remarks).toContainText(/Missing class Owner, needed at\s*line 3/);
});

test('a dropped folder brings its Java and Kotlin, however they were saved', async ({ page }, testInfo) => {
  writeFiles(testInfo, {
    'app/src/Pet.java': '\uFEFFpackage pets;\r\npublic class Pet {\r\n  Owner owner;\r\n}\r\n',
    'app/src/people/Owner.kt': Buffer.from('\uFEFFdata class Owner(val name: String)', 'utf16le'),
    'app/build/Pet.java': 'generated rubbish',
    'app/README.md': 'Pets',
    'pet.json': '{"owner":{"name":"Mira"}}',
  });
  const parts = await openWelcome(page);
  await drop(page, testInfo.outputPath('app'), testInfo.outputPath('pet.json'));
  await expect(parts.type).toHaveValue('Pet');
  await parts.value('name = "Mira"').click();
  await expect(page.getByRole('tablist', { name: 'Shown file' }).getByRole('tab')).toHaveText(['Pet.java', 'Owner.kt']);
  await expect(parts.tab('Owner.kt')).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByRole('radio', { name: 'Kotlin' })).toBeChecked();
});

test('a folder without sources or JSON is named for what it is', async ({ page }, testInfo) => {
  writeFiles(testInfo, { 'exports/a.csv': '1,2' });
  const parts = await openWith(page, '["mine"]');
  await drop(page, testInfo.outputPath('exports'));
  await expect(page.getByRole('alert').filter({ hasText: 'exports is a folder' })).toBeVisible();
  await expect(parts.json).toHaveText('["mine"]');
});

test('Type offers the classes, and takes any type that is typed', async ({ page }) => {
  const parts = await openWith(page, '[{"n":1}]', 'class Box { Item item; }\nclass Item { int n; }');
  await expect(parts.type).toHaveValue('Box');
  await parts.type.press('ArrowDown');
  await page.getByRole('option', { name: 'Item', exact: true }).click();
  await expect(parts.result).toContainText('Expected BEGIN_OBJECT but was BEGIN_ARRAY');
  await parts.type.fill('List<Item>');
  await expect(parts.value('n = 1')).toBeVisible();
});

test('an Android file pastes unchanged: Retrofit presets the run, and Log prints', async ({ page }) => {
  const parts = await openWith(page, '[{"name":"Mira"}]');
  const source = `package com.example.api

import android.util.Log
import retrofit2.http.GET

interface Api {
  @GET("users") suspend fun users(): List<User>
}

class User {
  var name: String? = null
  init { Log.d("User", "made") }
}`;
  await parts.chooser.setInputFiles(fileOf('Api.kt', source));
  await expect(parts.type).toHaveValue('List<User>');
  await expect(parts.button('Gson 2.13.2 · Retrofit')).toBeVisible();
  await expect(parts.value('name = "Mira"')).toBeVisible();
  await parts.tab('Output').click();
  await expect(parts.result).toContainText('made');
});
