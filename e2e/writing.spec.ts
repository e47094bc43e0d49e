import { expect, test } from '@playwright/test';
import { expectNoViolations } from './support/axe.ts';
import { shareOneTab } from './support/shared-tab.ts';
import { openWith } from './support/workbench.ts';

shareOneTab();

const CYCLE = `class Menu { String title = "File"; List<Item> items = new ArrayList<>(); }
class Item { String label = "Open"; Menu menu; }

Menu menu = new Menu();
Item item = new Item();
item.menu = menu;
menu.items.add(item);
String body = new Gson().toJson(menu);`;

test('goes from a cycle with no JSON to working output, and steps through the writing', async ({ page }) => {
  const parts = await openWith(page, '', CYCLE);
  await expect(parts.result).toContainText('StackOverflowError');
  await expect(parts.problems).toContainText('Menu.items → Item.menu → Menu');
  await parts.tab('Debug').click();
  await expect(page.getByRole('region', { name: 'Timeline' })).toContainText('Item.menu leads back to the Menu');
  await expect(page.getByRole('region', { name: 'Writer' })).toContainText('$.items[0].menu');
  await parts.tab('Bind').click();

  await parts.button('Apply fix').first().click();
  await expect(parts.result).toContainText('{"title":"File","items":[{"label":"Open"}]}');
  await expect(parts.result.getByRole('rowgroup').filter({ hasText: '.menu' })).toContainText('it is transient');
  await expect(page.getByRole('grid', { name: 'Written tokens' })).toContainText('"Open"');
  await expect(parts.problems).toContainText('No problems found');
  await expect(page.getByRole('button', { name: /^Gson 2.*main/ })).toBeVisible();

  await parts.tab('Debug').click();
  await page.getByRole('button', { name: 'at $.items[0].label' }).click();
  const soFar = page.getByRole('group', { name: 'Written so far' });
  await expect(soFar).toHaveText('{"title":"File","items":[{');
  await parts.button('Step').click();
  await expect(soFar).toHaveText('{"title":"File","items":[{"label":"Open"');
  await expect(page.locator('.lane-text')).toHaveText('{"title""File""items"[{"label""Open"}]}');
});

const REQUEST = `class Order { String buyer; String coupon; }
class Gift extends Order { String card = "Hi"; }
interface Shop { @POST("orders") Call<Void> place(@Body Order order); }
class Cart {
  Shop shop = new Retrofit.Builder().addConverterFactory(GsonConverterFactory.create()).build().create(Shop.class);
  void buy() {
    Order order = new Gift();
    order.buyer = "Ines";
    shop.place(order).enqueue(null);
  }
}`;

test('shows a Retrofit @Body, says why each field is not in it, and mends that', async ({ page }) => {
  const parts = await openWith(page, '', REQUEST);
  const absent = (name) => parts.result.getByRole('rowgroup').filter({ hasText: name });
  await expect(parts.result).toContainText('{"buyer":"Ines"}');
  await expect(absent('$.coupon')).toContainText('it is null');
  await expect(absent('$.card')).toContainText('its declared type');
  await expect(parts.type).toHaveAttribute('placeholder', 'none, for a program');
  await expect(parts.code.locator('.cm-line', { hasText: 'enqueue' }).locator('.cm-lintRange')).toHaveCount(0);
  await parts.button('Apply fix').first().click();
  await expect(parts.result).toContainText('"card":"Hi"');
});

test('shows what is written back: beside the input, as token rows of any length, and step by step', async ({
  page,
}) => {
  const orders = Array.from({ length: 900 }, (_, n) => ({ id: `${n + 100}`, extra: true }));
  const parts = await openWith(page, JSON.stringify(orders), 'class Order {\n  int id;\n  boolean paid;\n}');
  await parts.type.fill('List<Order>');
  await page.getByRole('radio', { name: 'Output' }).check();
  const difference = (name) => parts.result.getByRole('rowgroup').filter({ hasText: name });
  await expect(difference('.id')).toContainText('"100"100other kind 900× the value is held as int');
  await expect(difference('.extra')).toContainText('Order has no field for it');
  await expect(difference('.paid')).toContainText('the field has that value without it');
  await page.getByRole('checkbox', { name: 'Round trip' }).check();
  await expect(parts.problems).toContainText('Order has no field for it');

  const grid = page.getByRole('grid', { name: 'Written tokens' });
  await expect(grid).toHaveAttribute('aria-rowcount', '5403');
  await grid.press('End');
  await grid.getByRole('row').filter({ hasText: '999≠ "999"' }).click();
  await expect(parts.json.locator('.cm-linked')).toHaveText('"999"');
  await expect(parts.code.locator('.cm-linked')).toHaveText('id');
  await expect(parts.button('Order.id')).toBeVisible();
  await expectNoViolations(page);

  await parts.tab('Debug').click();
  const timeline = page.getByRole('region', { name: 'Timeline' });
  await expect(page.getByRole('slider', { name: 'Step number' })).toHaveAttribute('max', '2701');
  const ruler = timeline.locator('.lane-ruler');
  await ruler.click({ position: { x: ((await ruler.boundingBox()).width * 450.5) / 900, y: 5 } });
  await expect(page.getByRole('region', { name: 'Writer' })).toContainText(/\$\[4(49|50)\]/);
  await page.mouse.wheel(0, -1400);
  await timeline.getByRole('button', { name: /at \$\[451\]\.id$/ }).click();
  await parts.button('Step').click();
  await expect(page.getByRole('group', { name: 'Written so far' })).toHaveText(/"paid":false\},\{"id":551$/);
  await expectNoViolations(page);
});
