import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { getReady } from '../../scripts/ready.js';
import { scratchFolder } from '../scratch-folder.ts';
import { openShop } from '../tools/shop.ts';
import { lacksChromium, openPage, screenshot } from './chromium.ts';

await getReady();
const launcher = fileURLToPath(new URL('../../bin/wcf.js', import.meta.url));

async function openTestClient(target: string): Promise<Page> {
  const args = [launcher, 'test-client', target, '--json', '--workspace', scratchFolder()];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const exit = once(child, 'exit');
  onTestFinished(async () => {
    child.kill();
    await exit;
  });
  const [line] = await once(createInterface(child.stdout), 'line');
  return openPage(JSON.parse(line).page);
}

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).first().click();
const control = (page: Page, path: string) => page.getByLabel(path, { exact: true });

async function invoke(page: Page): Promise<string> {
  await press(page, 'Invoke');
  return page.getByRole('tabpanel').innerText();
}

describe.skipIf(lacksChromium())('the test client', () => {
  test('makes forms from the contract, and shows the result and the XML as text', async () => {
    const page = await openTestClient((await openShop()).http);
    const markup = '<img src=x onerror=alert(1)>';
    await control(page, 'order.Id').fill('9007199254740993');
    await control(page, 'order.Note is null').check();
    await control(page, 'order.Extras Gift').check();
    for (const list of ['Items', 'Items', 'Stock']) await press(page, `Add to order.${list}`);
    await press(page, 'Remove order.Items[0]');
    await control(page, 'order.Items[1] type').selectOption('Book');
    await control(page, 'order.Items[1].Name').fill(markup);
    await control(page, 'order.Items[1].Price').fill('1.50');
    await control(page, 'order.Items[1].Size').selectOption('Large');
    await control(page, 'order.Stock[0].Key').fill('pens');
    await screenshot(page, 'test-client-form');
    expect(JSON.parse(await invoke(page))).toMatchObject({
      ...{ Id: '9007199254740993', Note: null, Extras: ['Gift'], Stock: { pens: 0 } },
      Items: [{ $type: 'Book', Name: markup, Price: '1.50', Size: 'Large', Pages: 0 }],
    });
    await page.getByRole('tab', { name: 'Request XML' }).click();
    expect(await page.getByRole('tabpanel').innerText()).toContain('>1.50</');
    await screenshot(page, 'test-client-xml');

    await press(page, 'File');
    await control(page, 'category.Parent is null').uncheck();
    await control(page, 'category.Parent.Name').fill('top');
    expect(JSON.parse(await invoke(page))).toEqual({ Name: '', Parent: { Name: 'top', Parent: null } });

    await press(page, 'Buy');
    await control(page, 'name').fill(markup);
    expect(JSON.parse(await invoke(page))).toMatchObject({ type: 'SoldOut', reason: `No ${markup} left` });
    expect(await page.locator('img').count()).toBe(0);
    await press(page, 'Split');
    await control(page, 'total').fill('many');
    expect(await invoke(page)).toContain('Split.total cannot be');
  });

  test('keeps a session, shows callbacks, and starts a new proxy', async () => {
    const page = await openTestClient((await openShop()).tcp);
    await press(page, 'Add');
    await control(page, 'amount').fill('2');
    expect([await invoke(page), await invoke(page)]).toEqual(['2', '4']);
    await control(page, 'Callbacks received').getByText('{"total":4}').waitFor();
    await page.emulateMedia({ colorScheme: 'dark' });
    await screenshot(page, 'test-client-session');
    await press(page, 'Start a new proxy');
    await page.getByText('Proxy 2: created').waitFor();
    expect(await invoke(page)).toBe('2');
  });

  test('leaves the keyboard on Invoke, so that Enter calls again', async () => {
    const page = await openTestClient((await openShop()).tcp);
    await press(page, 'Add');
    await control(page, 'amount').fill('2');
    await page.keyboard.press('Tab');
    for (const total of ['2', '4']) {
      await page.keyboard.press('Enter');
      expect(await page.getByRole('tabpanel').innerText()).toBe(total);
    }
  });

  test('says how to go on when its server has stopped', async () => {
    const page = await openTestClient((await openShop()).http);
    await page.getByText('Proxy 1: created').waitFor();
    await page.route('**/api/*', (route) => route.abort('connectionrefused'));
    await press(page, 'Invoke');
    expect(await page.locator('.operation .notice').innerText()).toBe(
      'The test client has stopped. Start it again, and open the address that it prints.',
    );
  });

  test('keeps nested fields inside the form on a phone', async () => {
    const page = await openTestClient((await openShop()).http);
    await page.setViewportSize({ width: 375, height: 700 });
    await press(page, 'Add to order.Items');
    await screenshot(page, 'test-client-phone');
    const spills = await page
      .locator('.row')
      .evaluateAll((rows) => rows.filter((row) => row.scrollWidth > row.clientWidth).map((row) => row.textContent));
    expect(spills).toEqual([]);
  });

  test('hosts a sample by its name', async () => {
    const page = await openTestClient('hello-customer');
    await control(page, 'cust.FirstName').fill('Ada');
    expect(await invoke(page)).toContain('Ada');
  });
});
