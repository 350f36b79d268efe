import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const pagesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.md'))
    .map((file) => join(folder, file));

function linksOf(page) {
  const prose = readFileSync(join(root, page), 'utf8').replace(/^```.*?^```|`[^`\n]*`/gms, '');
  return [...prose.matchAll(/\]\(([^)#\s]+)[^)]*\)/g)]
    .map((match) => match[1])
    .filter((link) => !/^https?:/.test(link));
}

test('every link in the README, the docs and the course leads to a file', () => {
  const pages = ['README.md', ...['docs', 'chapters', 'exercises', 'solutions'].flatMap(pagesIn)];
  const broken = pages.flatMap((page) =>
    linksOf(page)
      .filter((link) => !existsSync(join(root, dirname(page), link)))
      .map((link) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('the README lists every page of the docs', () => {
  const pages = pagesIn('docs').map((page) => page.replaceAll('\\', '/'));
  expect(linksOf('README.md')).toEqual(expect.arrayContaining(pages));
});
