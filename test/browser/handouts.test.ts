import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { getReady } from '../../scripts/ready.js';
import { loadCourse } from '../../shared/tutor/catalog/index.ts';
import { buildSite, writeSite } from '../../shared/tutor/handouts/index.ts';
import { packageRoot } from '../../shared/tutor/installation.ts';
import { fixture } from '../tutor/fixture.ts';
import { lacksChromium, openPage, screenshot } from './chromium.ts';

await getReady();

const course = loadCourse(packageRoot);
const [chapter] = course.chapters;
const out = mkdtempSync(join(tmpdir(), 'wcf handouts '));
const site = buildSite({ course, chapters: course.chapters, isInstructors: true });
const urlOf = (path: string, root = out) => pathToFileURL(join(root, path)).href;
const decks = [...site.keys()].filter((path) => path.endsWith('/slides.html'));
const [phone, projector] = [
  { width: 375, height: 667 },
  { width: 1280, height: 764 },
];

beforeAll(() => writeSite(site, out));
afterAll(() => rmSync(out, { recursive: true }));

/** What sticks out of its slide, or had to be made smaller to stay in it. */
function misfits(page: Page) {
  return page.$$eval('.slide', (slides) =>
    slides.flatMap((slide, index) => {
      const frame = slide.getBoundingClientRect();
      return [...slide.querySelectorAll('.content *:not(svg *)')]
        .filter((each) => {
          const { right, bottom } = each.getBoundingClientRect();
          return right > frame.right || bottom > frame.bottom || each.style.fontSize;
        })
        .map((each) => `slide ${index + 1}: ${each.textContent.slice(0, 40)}`);
    }),
  );
}

/** The lesson's text on a page, without white space, and without the tables' headings, which slides repeat. */
function words(page: Page, selector: string) {
  return page.$$eval(selector, (blocks) =>
    blocks
      .map((block) => {
        const copy = block.cloneNode(true);
        for (const head of copy.querySelectorAll('thead')) head.remove();
        return copy.textContent.replace(/\s/g, '');
      })
      .join(''),
  );
}

const lessonBlocks = 'main > :not(h1, h2, .kicker, .road)';

describe.skipIf(lacksChromium())('the handouts, opened from file:', () => {
  test('no page is wider than a phone, loads from elsewhere, or has a link that dangles', {
    timeout: 600_000,
  }, async () => {
    const page = await openPage('about:blank', phone);
    const requested = new Set<string>();
    page.on('request', (request) => requested.add(request.url()));
    const [targets, links] = [new Set([...site.keys()].map((path) => urlOf(path))), new Set<string>()];
    const tooWide: string[] = [];
    for (const path of [...site.keys()].filter((each) => each.endsWith('.html'))) {
      await page.goto(urlOf(path));
      const found = await page.evaluate(() => ({
        width: document.documentElement.scrollWidth,
        hrefs: [...document.links].map(({ href }) => href),
        ids: [...document.querySelectorAll('[id]')].map(({ id }) => id),
      }));
      if (found.width > phone.width) tooWide.push(path);
      for (const href of found.hrefs) if (href.startsWith('file:')) links.add(href);
      for (const id of found.ids) targets.add(`${urlOf(path)}#${encodeURIComponent(id)}`);
    }
    expect(tooWide).toEqual([]);
    expect(links.size).toBeGreaterThan(course.exercises.length);
    expect([...links, ...requested].filter((url) => !targets.has(url))).toEqual([]);
  });

  test('a reader goes from the index through a lesson to its tasks, and prints without the menus', async () => {
    const page = await openPage(urlOf('index.html'));
    await screenshot(page, 'handouts-index');
    await page.getByRole('link', { name: 'Lesson' }).first().click();
    expect(await page.textContent('h1')).toBe(chapter.title);
    const colour = (selector: string) => page.$eval(selector, (each) => getComputedStyle(each).color);
    expect(await colour('.hljs-keyword')).not.toBe(await colour('pre'));
    expect(await page.locator('.diagram svg').first().isVisible()).toBe(true);
    await screenshot(page, 'handouts-lesson');
    await page.click('[rel=next]');
    expect(await page.textContent('h1')).toBe(chapter.exercises[0].title);
    expect(await page.isVisible('#menu')).toBe(true);
    await page.emulateMedia({ media: 'print' });
    expect([await page.isVisible('#menu'), await page.isVisible('h1')]).toEqual([false, true]);
  });

  test.each([projector, phone])(
    'at $width px every deck holds its whole lesson, and no slide overflows',
    async (size) => {
      const page = await openPage('about:blank', size);
      for (const deck of decks) {
        await page.goto(urlOf(deck.replace('slides', 'index')));
        const lesson = await words(page, lessonBlocks);
        await page.goto(urlOf(deck));
        expect(await misfits(page), deck).toEqual([]);
        expect(await words(page, '.content'), deck).toBe(lesson);
      }
    },
  );

  test('a listing, a list, a table and a paragraph that are each longer than a slide are cut', async () => {
    const { course: own, folder } = fixture();
    const many = (line: (index: number) => string) =>
      Array.from({ length: 60 }, (_, index) => line(index + 1)).join('\n');
    const blocks = [
      `\`\`\`ts sketch\n/*\n${many((index) => `comment ${index}`)}\n*/\n\`\`\``,
      many((index) => `${index}. item`),
      `| A | B |\n|-|-|\n${many((index) => `| ${index} | row |`)}`,
      many((index) => `Sentence ${index} of a paragraph that is **far too** long for a slide.`),
    ];
    writeFileSync(join(own.chapters[0].dir, 'README.md'), `# Long\n\n## All of it\n\n${blocks.join('\n\n')}\n`);
    writeSite(buildSite({ course: own, chapters: own.chapters, isInstructors: false }), join(folder, 'site'));
    const page = await openPage(urlOf(`site/${own.chapters[0].folderName}/index.html`, folder), projector);
    const lesson = await words(page, lessonBlocks);
    await page.getByRole('link', { name: 'Slides' }).click();
    await page.waitForSelector('.current');
    expect(await misfits(page)).toEqual([]);
    expect(await words(page, '.content')).toBe(lesson);
    expect(await page.$$eval('.content ol', (lists) => lists.at(-1).start + lists.at(-1).children.length - 1)).toBe(60);
    expect(await page.locator('thead').count()).toBe(await page.locator('table').count());
  });

  test('keys, buttons and swipes turn the slides, and a reload keeps the place', async () => {
    const page = await openPage(urlOf(decks[0]), projector);
    const total = await page.locator('.slide').count();
    const place = async () => Number.parseInt((await page.textContent('output')) ?? '', 10);
    const keys = { ArrowLeft: 1, ArrowRight: 2, Space: 3, PageUp: 2, End: total, PageDown: total, Home: 1 };
    for (const [key, expected] of Object.entries(keys)) {
      await page.keyboard.press(key);
      expect(await place(), key).toBe(expected);
    }
    await page.getByRole('button', { name: 'Next slide' }).click();
    const touch = await page.context().newCDPSession(page);
    await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: 600, y: 300 }] });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x: 300, y: 310 }] });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect.poll(place).toBe(3);
    await page.reload();
    expect([await place(), await page.locator('.slide:visible').count()]).toEqual([3, 1]);
    await screenshot(page, 'handouts-slide');
  });

  test('a deck prints one slide a page, from a phone too', async () => {
    const page = await openPage(urlOf(decks[0]), projector);
    const total = await page.locator('.slide').count();
    for (const size of [projector, phone]) {
      await page.setViewportSize(size);
      await page.reload();
      const pdf = await page.pdf({ preferCSSPageSize: true });
      expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(total);
    }
  });
});
