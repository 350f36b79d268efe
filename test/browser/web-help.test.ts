import { describe, expect, it } from 'vitest';
import { ServiceHost, webHttp, webHttpBinding } from 'wcf-workshop';
import { IProduct } from '../../chapters/11-crud-services/products/contract.ts';
import { ProductService } from '../../chapters/11-crud-services/products/service.ts';
import { lacksChromium, openPage, screenshot } from './chromium.ts';

describe.skipIf(lacksChromium())("a web endpoint's pages", () => {
  it('lead from a wrong URL to an example that the service accepts', async () => {
    await using host = new ServiceHost(ProductService);
    const behaviors = [webHttp({ helpEnabled: true, defaultOutgoingResponseFormat: 'json' })];
    const endpoint = host.addEndpoint(IProduct, webHttpBinding(), 'http://127.0.0.1:0/Products/web', { behaviors });
    await host.open();

    const page = await openPage(`${endpoint.address}/<img src=x>`, { width: 1000, height: 900 });
    expect(await page.locator('p').first().textContent()).toContain("'<img src=x>'");
    await screenshot(page, 'web-not-found');

    await page.getByRole('link', { name: 'help page' }).click();
    expect(await page.getByRole('row', { name: 'FindCategoryByID' }).textContent()).toContain(
      'GETCategory/{categoryID}',
    );
    await screenshot(page, 'web-help');

    await page.getByRole('link', { name: 'AddProduct' }).click();
    const body = await page.locator('h3:text("application/json") + pre').first().textContent();
    await screenshot(page, 'web-help-operation');
    const request = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body };
    expect(await page.evaluate(async (init) => (await fetch('../../Products', init)).status, request)).toBe(201);
  });
});
