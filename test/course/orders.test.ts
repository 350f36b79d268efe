import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runClient } from '../../chapters/17-queues/orders/client.ts';
import { startHost } from '../../chapters/17-queues/orders/host.ts';
import { usePrivateNetwork } from '../../shared/testing/network/index.ts';
import { useDataFolder } from '../runtime/queues/data-folder.ts';
import { gate } from '../runtime/reliable/gate.ts';

usePrivateNetwork();

/** Collects what is logged. `last` resolves at the first line that begins with `ending`. */
function captureLog(ending: string) {
  const lines: string[] = [];
  const ended = gate();
  const log = vi.spyOn(console, 'log').mockImplementation((line) => {
    lines.push(line);
    if (line.startsWith(ending)) ended.open();
  });
  onTestFinished(() => log.mockRestore());
  return { lines, last: ended.opened };
}

async function serveUntil(last: Promise<unknown>) {
  const hosts = await startHost();
  await last;
  await Promise.all(hosts.map((host) => host.close()));
}

// These two blocks span three runs and a host, so no `run=` fence can check them.
test("the lesson's first two outputs are what its steps print", async () => {
  useDataFolder();
  const lesson = readFileSync(new URL('../../chapters/17-queues/README.md', import.meta.url), 'utf8');
  const [ordering, serving] = [...lesson.matchAll(/^```text\r?\n(.*?)\r?\n```/gms)].map(([, text]) =>
    text?.split(/\r?\n/),
  );
  const { lines, last } = captureLog('Warehouse: shipped kettle');

  await runClient(async (question, fallback) => {
    lines.push(`${question} ${fallback}`);
    return fallback;
  });
  expect(lines.splice(0)).toEqual(ordering);
  await runClient(async () => 'kettle');
  expect(lines.splice(0)).toContain('Messages in the queue: 3');
  await serveUntil(last);
  expect(lines).toEqual(serving);
});

test('orders placed while the host is down are shipped or refunded, and a spoilt basket and the doorbell are lost', async () => {
  useDataFolder();
  const { lines, last } = captureLog('Clerk');

  for (const basket of ['unicorn, tea', 'biscuits,,mug', 'kettle']) await runClient(async () => basket);
  await serveUntil(last);

  expect(lines).toEqual([
    'Ordered: unicorn, tea',
    'Messages in the queue: 2',
    'Nothing was ordered. An item has no name.',
    'Messages in the queue: 2',
    'Ordered: kettle',
    'Messages in the queue: 3',
    'Warehouse: shipped tea',
    'Warehouse: shipped kettle',
    'Clerk: refunded unicorn. We have no unicorn.',
  ]);
});
