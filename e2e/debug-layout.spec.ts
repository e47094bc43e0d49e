import { expect, test } from '@playwright/test';
import { expectNoViolations, expectNoViolationsInEitherTheme } from './support/axe.ts';
import { fragmentOf } from './support/fixtures.ts';
import { shareOneTab } from './support/shared-tab.ts';
import { openPage, replaceText } from './support/workbench.ts';

shareOneTab();

const FORGETS_TO_SKIP = `@JsonAdapter(PostAdapter.class)
class Post { int id; }
class PostAdapter extends TypeAdapter<Post> {
  public void write(JsonWriter out, Post post) {}
  public Post read(JsonReader in) throws IOException {
    Post post = new Post();
    in.beginObject();
    while (in.hasNext()) {
      String name = in.nextName();
      if (name.equals("id")) post.id = in.nextInt();
    }
    in.endObject();
    return post;
  }
}`;

/** The type comes with the code: a run on another would fail, and leave the timeline close up on its failure. */
async function debug(page, json, text, type = '') {
  const parts = await openPage(page, `./${fragmentOf({ json, files: [{ name: 'Code', text }], type })}`);
  await parts.tab('Debug').click();
  const region = (name) => page.getByRole('region', { name, exact: true });
  const slider = page.getByRole('slider', { name: 'Step number' });
  return { ...parts, slider, timeline: region('Timeline'), reader: region('Reader'), locals: region('Locals') };
}

test('the timeline leads to the line that forgot skipValue', async ({ page }) => {
  const parts = await debug(page, '{"id":1,"tags":["a"]}', FORGETS_TO_SKIP);
  const stepLine = parts.code.locator('.cm-step-line');
  await expect(parts.timeline).toContainText('took the name "tags" but left its value unread');
  await expect(stepLine).toContainText('if (name.equals("id"))');

  await parts.timeline.getByRole('button', { name: /PostAdapter.* at \$: threw/ }).click({ position: { x: 5, y: 5 } });
  await expect(parts.reader).toContainText('BEGIN_OBJECT');
  await parts.timeline.getByRole('button', { name: 'Go to the cause of the failure' }).click();
  await expect(stepLine).toContainText('if (name.equals("id"))');
  await expect(parts.locals).toContainText('name = "tags"');
  await expect(parts.reader).toContainText('BEGIN_ARRAY');

  await page.getByLabel('Evaluate an expression').fill('name.length() + post.id');
  await page.keyboard.press('Enter');
  await expect(parts.locals).toContainText('post.id = 5');
  await expectNoViolationsInEitherTheme(page);
});

test('a step back returns a field to "not yet", and the keyboard reaches each bar', async ({ page }) => {
  const parts = await debug(page, '{"plot":null,"year":2009}', 'class Film { String plot; int year; }');
  await expect(page.getByRole('checkbox', { name: 'My code only' })).toBeChecked();
  await expect(parts.slider).toHaveValue('3');
  await parts.button('Step back').click();
  await expect(parts.value('year = 2009')).toBeVisible();
  await parts.button('Step back').click();
  await expect(parts.value('year not yet')).toBeVisible();
  await expect(parts.value('plot = null')).toBeVisible();
  await expect(parts.json.locator('.cm-consumed').last()).toContainText('null');

  await parts.slider.press('End');
  await parts.value('year = 2009').click();
  await parts.button('Where did this come from?').press('Enter');
  await expect(parts.reader).toContainText('NUMBER 2009 by nextInt');
  await expect(parts.button('Where did this come from?')).toBeFocused();
  await parts.json.press('Home');
  await parts.json.press('ArrowRight');
  await parts.json.press('ArrowRight');
  await expect(parts.reader).toContainText('NAME "plot" by nextName');
  await expect(parts.timeline.locator('.lane-text text')).toHaveText(['{', '"plot"', 'null', '"year"', '2009', '}']);

  await parts.timeline.getByRole('button', { name: 'reflection on Film at $' }).press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(parts.reader).toContainText('$.plot');
  await expect(parts.value('plot reading')).toBeVisible();

  await replaceText(parts.json, '{"plot":"Up","year":1,"year":2}');
  await expect(parts.json.locator('.source-warning').first()).toBeVisible();
  await parts.button('Breakpoints').press('Enter');
  await page.getByRole('checkbox', { name: 'Break at problems' }).press('Space');
  await parts.button('Run to the next').press('Enter');
  await expect(parts.reader).toContainText('$.year');
  await parts.button('Breakpoints (1)').press('Enter');
  await page.getByRole('checkbox', { name: 'Break at problems' }).uncheck();
});

const TRIMS = `class Post { @JsonAdapter(Trimmed.class) String text; int likes; }
class Trimmed extends TypeAdapter<String> {
  public void write(JsonWriter out, String text) throws IOException { out.value(text); }
  public String read(JsonReader in) throws IOException {
    String raw = in.nextString();
    return raw.trim();
  }
}`;

test('the pointer scrubs, zooms, pans and hovers, and Breakpoints runs to a path and a condition', async ({ page }) => {
  const posts = Array.from({ length: 400 }, (_, n) => ({ text: ` post ${n + 100} `, likes: n + 100 }));
  const parts = await debug(page, JSON.stringify(posts), TRIMS, 'List<Post>');
  await expect(parts.slider).toHaveAttribute('max', '801');
  const bar = (index) => parts.timeline.getByRole('button', { name: `reflection on Post at $[${index}]`, exact: true });
  const ruler = await parts.timeline.locator('.lane-ruler').boundingBox();
  /** All posts are equally long, so a post's place is its share of the lane. */
  const xOf = (index) => ruler.x + (ruler.width * (index + 0.5)) / posts.length;
  const y = ruler.y + ruler.height + 12;

  await page.mouse.move(xOf(40), y);
  await page.mouse.down();
  await page.mouse.move(xOf(120), y, { steps: 4 });
  await expect(parts.reader).toContainText('$[120]');
  await page.mouse.move(xOf(300), y - 150, { steps: 4 });
  await page.mouse.up();
  await expect(parts.reader).toContainText('$[300]');

  await page.mouse.move(xOf(200), y);
  await page.mouse.wheel(0, -1200);
  await expect(async () => expect((await bar(200).boundingBox()).width).toBeGreaterThan(100)).toPass();
  const { x, width } = await bar(200).boundingBox();
  expect(Math.abs(x + width / 2 - xOf(200))).toBeLessThan(width / 2);
  await bar(200).hover();
  await expect(parts.timeline).toContainText('Consumed 33 B, from byte 6,801');

  await page.keyboard.down('Shift');
  await page.mouse.wheel(0, ruler.width);
  await page.keyboard.up('Shift');
  await expect(bar(206)).toBeVisible();
  await expect(bar(200)).toBeHidden();
  const overview = await parts.timeline.getByTitle('Drag to pan').boundingBox();
  await page.mouse.move(overview.x + overview.width / 2, overview.y + 5);
  await page.mouse.down();
  await page.mouse.move(overview.x - 20, overview.y + 5, { steps: 2 });
  await page.mouse.up();
  await bar(1).click();
  await expect(parts.reader).toContainText('$[1]');
  await page.keyboard.press('0');
  await expect(parts.button('Show all')).toBeDisabled();
  await parts.timeline.getByRole('button', { name: '800 calls' }).press('Enter');
  await expect(parts.button('Show all')).toBeEnabled();
  await page.keyboard.press('0');
  await expect(parts.button('Show all')).toBeDisabled();

  await parts.button('Breakpoints').press('Enter');
  await expect(page.getByRole('dialog', { name: 'Breakpoints' })).toBeFocused();
  await page.keyboard.press('Tab');
  await page.keyboard.type('$[?@.likes == 150');
  await expect(page.getByRole('dialog')).toContainText('the end of the path');
  await page.keyboard.type('].likes');
  await page.keyboard.press('Tab');
  await page.keyboard.type('raw.contains("333")');
  await expectNoViolations(page);
  await page.keyboard.press('Enter');
  await expect(parts.reader).toContainText('NUMBER 150');
  await expect(parts.button('Breakpoints (2)')).toBeFocused();
  await page.keyboard.press('F10');
  await expect(parts.locals).toContainText('raw = " post 333 "');

  const keyword = await parts.code.locator('.cm-step-line').getByText('return', { exact: true }).boundingBox();
  await page.mouse.move(keyword.x + keyword.width + 18, keyword.y + keyword.height / 2);
  await expect(page.locator('.variable-tip')).toHaveText('String raw = " post 333 "');
});
