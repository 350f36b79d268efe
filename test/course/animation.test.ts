import { expect, onTestFinished, test, vi } from 'vitest';
import { createChannel, netTcpBinding, ServiceHost } from 'wcf-workshop';
import { parseColour, toHex } from '../../chapters/07-self-hosting/animation/colour.ts';
import { IAppControlService } from '../../chapters/07-self-hosting/animation/contract.ts';
import { drawDisc } from '../../chapters/07-self-hosting/animation/disc.ts';
import { servePage } from '../../chapters/07-self-hosting/animation/page.ts';
import { AppControlService } from '../../chapters/07-self-hosting/animation/service.ts';
import { Star } from '../../chapters/07-self-hosting/animation/star.ts';
import { showInTerminal } from '../../chapters/07-self-hosting/animation/terminal.ts';

const sun = { radius: 100, rim: parseColour('yellow') };

function screenOf(size: object) {
  const written: string[] = [];
  return { written, screen: { write: (text) => written.push(text), getColorDepth: () => 1, ...size } };
}

test('SetRadius returns at once, and the star moves from wherever it is', async () => {
  let now = 0;
  const star = new Star(() => now);
  await using host = new ServiceHost(new AppControlService(star));
  const endpoint = host.addEndpoint(IAppControlService, netTcpBinding(), 'net.tcp://localhost:0/');
  await host.open();
  await using client = createChannel(IAppControlService, netTcpBinding(), endpoint.address);
  const lookAt = (time: number) => {
    now = time;
    return [star.look.radius, toHex(star.look.rim)];
  };

  await client.SetRadius({ radius: 100, foreTo: 'yellow', seconds: 4 });
  expect(lookAt(0)).toEqual([0, '#ffffff']);
  expect(lookAt(2000)).toEqual([50, '#ffff80']);
  await client.SetRadius({ radius: 900, foreTo: 'Red', seconds: 2 });
  expect(lookAt(2000)).toEqual([50, '#ffff80']);
  expect(lookAt(3000)).toEqual([125, '#ff8040']);
  expect(lookAt(9000)).toEqual([200, '#ff0000']);
  await client.SetRadius({ radius: 30, foreTo: 'blue', seconds: 0 });
  expect(lookAt(9000)).toEqual([30, '#0000ff']);
  await client.SetRadius({ radius: -5, foreTo: 'lime', seconds: -1 });
  expect(lookAt(9000)).toEqual([0, '#00ff00']);
});

test.each([
  ['AliceBlue', '#f0f8ff'],
  [' REBECCAPURPLE ', '#663399'],
  ['#1A2b3C', '#1a2b3c'],
  ['#0af', '#00aaff'],
  ['#0af8', '#00aaff'],
  ['#11223380', '#112233'],
  ...['', 'blurple', 'constructor', '#12345', '#ggg'].map((unknown) => [unknown, '#ff0000']),
])('the colour %j is %s', (text, hex) => {
  expect(toHex(parseColour(text))).toBe(hex);
});

test('without colour the disc is drawn in shades, and with colour it is white at the centre', () => {
  const widthOf = (radius: number) => drawDisc({ ...sun, radius }, 13, 1)[6].trim().length;
  expect([0, 50, 100, 200].map(widthOf)).toEqual([0, 6, 12, 26]);
  const cells = drawDisc(sun, 13, 24)[6].split(/[ ▀]/);
  expect(cells[0]).toContain('38;2;0;0;0;');
  expect(cells[13]).toContain('38;2;255;255;255;');
  expect(cells[17]).toMatch(/38;2;255;255;\d\d;/);
});

test('a terminal of 80 by 24 gets frames that fit, until the star is at rest', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const star = new Star(Date.now);
  const { written, screen } = screenOf({ isTTY: true, columns: 80, rows: 24 });
  using _picture = showInTerminal(star, screen);
  star.moveTo(sun, 3);
  vi.advanceTimersByTime(1500);
  expect(written.at(-1)).toContain('Now: radius 50, rim #ffff80');
  vi.runAllTimers();
  expect(written.at(-1)).toContain('Now: radius 100, rim #ffff00');
  const lines = written.at(-1).split('\r\n');
  expect(lines).toHaveLength(13);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(80);
});

test.each([{}, { isTTY: true, columns: 40, rows: 24 }])('a screen of %j gets plain lines', (size) => {
  const star = new Star(() => 0);
  const { written, screen } = screenOf(size);
  using _picture = showInTerminal(star, screen);
  star.moveTo(sun, 3);
  expect(written).toEqual(['Stellar Evolution\n', 'Star: to radius 100, rim #ffff00 in 3 s\n']);
});

test('the page names its feed, serves nothing else, and explains a port in use', async () => {
  const page = await servePage(new Star(), 0);
  onTestFinished(() => page.close());
  expect(await (await fetch(page.url)).text()).toContain(`'${page.feed.endpoints[0].address}'`);
  expect((await fetch(`${page.url}host.ts`)).status).toBe(404);
  await expect(servePage(new Star(), Number(new URL(page.url).port))).rejects.toThrow(/cannot have port/);
});
