import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { renderGradebook } from '../../shared/tutor/grading/index.ts';
import { folderWith } from '../tutor/checker/fixture.ts';
import { gradebookOf } from '../tutor/grading/fixture.ts';
import { lacksChromium, openPage, screenshot } from './chromium.ts';

const names = ['Zoë Núñez', '"><img src=x onerror=alert(1)>', 'W'.repeat(120)];
const message = '</pre><script>document.title = "changed"</script> &amp;';

function report() {
  const dir = folderWith({ 'report.html': renderGradebook(gradebookOf(names, message), 'html') });
  return pathToFileURL(join(dir, 'report.html')).href;
}

describe.skipIf(lacksChromium())('the grade report', () => {
  test("shows students' text as text, needs no other file, and links each name to its feedback", async () => {
    const page = await openPage(report());
    expect(await page.locator('.student h3').allTextContents()).toEqual(names);
    expect(await page.locator('.student pre').first().textContent()).toBe(message);
    expect(await page.locator('script, img, link, [src], a:not([href^="#"])').count()).toBe(0);
    expect(await page.locator('#failures tbody tr').allInnerTexts()).toEqual([
      expect.stringMatching(/ignores case.*3 of 3/s),
    ]);
    await screenshot(page, 'grade-report');
    await page.locator('#class').getByRole('link', { name: names[1] }).click();
    expect(await page.locator(':target h3').textContent()).toBe(names[1]);
  });

  test('fits a phone', async () => {
    const page = await openPage(report(), { width: 375, height: 700 });
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(375);
    const hidden = await page.locator('#exercises .card').evaluate((card) => card.scrollWidth - card.clientWidth);
    expect(hidden).toBe(0);
    await screenshot(page, 'grade-report-phone');
  });
});
