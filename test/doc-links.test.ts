import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const ROOT = new URL('..', import.meta.url);
const PAGES = ['README.md', ...readdirSync(new URL('docs/', ROOT)).map((name) => `docs/${name}`)];

function anchorsOf(page) {
  const headings = readFileSync(page, 'utf8').match(/(?<=^#+ ).*/gm);
  return headings.map(
    (text) =>
      `#${text
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-')}`,
  );
}

test.each(PAGES.filter((name) => name.endsWith('.md')))('every link in %s leads somewhere', (name) => {
  const page = new URL(name, ROOT);
  const prose = readFileSync(page, 'utf8').replace(/```.*?```|`[^`\n]*`/gs, '');
  const links = prose.match(/(?<=\]\()(?!https:)[^)]+/g) ?? [];
  const isBroken = (link) => {
    const target = new URL(link, page);
    return !existsSync(target) || (target.hash !== '' && !anchorsOf(target).includes(target.hash));
  };
  expect(links.filter(isBroken)).toEqual([]);
});
