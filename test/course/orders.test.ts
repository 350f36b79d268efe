import { expect, onTestFinished, test, vi } from 'vitest';
import { runClient } from '../../chapters/17-queues/orders/client.ts';
import { startHost } from '../../chapters/17-queues/orders/host.ts';
import { usePrivateNetwork } from '../../shared/testing/network/index.ts';
import { useDataFolder } from '../runtime/queues/data-folder.ts';
import { gate } from '../runtime/reliable/gate.ts';

usePrivateNetwork();

test('orders placed while the host is down are shipped or refunded, and a spoilt basket and the doorbell are lost', async () => {
  useDataFolder();
  const lines: string[] = [];
  const refunded = gate();
  const log = vi.spyOn(console, 'log').mockImplementation((line) => {
    lines.push(line);
    if (line.startsWith('Clerk')) refunded.open();
  });
  onTestFinished(() => log.mockRestore());

  for (const basket of ['unicorn, tea', 'biscuits,,mug', 'kettle']) await runClient(async () => basket);
  const hosts = await startHost();
  await refunded.opened;
  await Promise.all(hosts.map((host) => host.close()));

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
