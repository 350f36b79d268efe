import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { createChannel, netTcpBinding } from 'wcf-workshop';
import { IAppControlService } from '../../chapters/07-self-hosting/animation/contract.ts';
import { serveSample } from '../interop/harness/samples.ts';
import { lacksChromium, openPage, screenshot } from './chromium.ts';

const viewport = { width: 640, height: 640 };

/** The colour of the panel at some distance to the right of its centre. */
function colourAt(page: Page, distance: number): Promise<number[]> {
  return page
    .locator('canvas')
    .evaluate((canvas, x) => [...canvas.getContext('2d').getImageData(x, 200, 1, 1).data].slice(0, 3), 200 + distance);
}

describe.skipIf(lacksChromium())("the animation's page", () => {
  it('draws each stage, remembers it over a reload, and says when the application stops', async () => {
    await using sample = await serveSample('animation');
    expect(new URL(sample.page).port).not.toBe('8082');
    const page = await openPage(sample.page, viewport);
    await page.getByText('Live.').waitFor();
    expect(await page.title()).toBe('Stellar Evolution');
    expect(await colourAt(page, 0)).toEqual([0, 0, 0]);

    const client = createChannel(IAppControlService, netTcpBinding(), sample.address('netTcpBinding'));
    for (const [name, radius, foreTo, hex] of [
      ['sun', 100, 'yellow', 'ffff00'],
      ['red-giant', 200, 'Red', 'ff0000'],
      ['neutron-star', 50, 'AliceBlue', 'f0f8ff'],
    ] as const) {
      await client.SetRadius({ radius, foreTo, seconds: 0 });
      await page.getByText(`Radius ${radius}, rim #${hex}`).waitFor();
      expect(await colourAt(page, 0)).toEqual([255, 255, 255]);
      const rim = await colourAt(page, radius * 0.8 - 1);
      for (const [index, part] of Buffer.from(hex, 'hex').entries()) expect(rim[index]).toBeCloseTo(part, -1);
      if (radius < 200) expect(await colourAt(page, radius + 1)).toEqual([0, 0, 0]);
      await screenshot(page, `animation-${name}`);
    }
    await client.close();

    await page.reload();
    await page.getByText('Radius 50, rim #f0f8ff').waitFor();
    await sample[Symbol.asyncDispose]();
    await page.getByText('The application has stopped.').waitFor();
  });

  it('draws the frames in between', async () => {
    await using sample = await serveSample('animation');
    const page = await openPage(sample.page, viewport);
    await page.clock.install();
    await page.reload();
    await page.getByText('Live.').waitFor();
    await page.locator('#connection').evaluate((status) => status.replaceChildren());

    await using client = createChannel(IAppControlService, netTcpBinding(), sample.address('netTcpBinding'));
    await client.SetRadius({ radius: 200, foreTo: 'red', seconds: 100_000 });
    await page.getByText('Live.').waitFor();
    await page.clock.fastForward(50_000_000);
    await page.getByText('Radius 100, rim #ff7f7f').waitFor();
    expect(await colourAt(page, 0)).toEqual([255, 255, 255]);
    expect(await colourAt(page, 102)).toEqual([0, 0, 0]);
  });
});
