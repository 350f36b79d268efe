import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { gate } from '../../reliable/gate.ts';
import { numbered, postOffice } from '../post-office.ts';

function startVictim(role: 'sender' | 'service', address: string, broker: string | undefined) {
  const program = fileURLToPath(new URL('../victim.ts', import.meta.url));
  const args = ['--import', 'tsx', program, role, address, ...(broker ? [broker] : [])];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  const lines: string[] = [];
  const output = createInterface({ input: child.stdout }).on('line', (line) => lines.push(line));
  async function kill() {
    child.kill('SIGKILL');
    await closed;
  }
  async function said(count: number) {
    while (lines.length < count) await once(output, 'line');
  }
  onTestFinished(kill);
  return { lines, said, kill };
}

export function crashTests(broker: () => string | undefined): void {
  test('of a busy sender loses no accepted message, and leaves no half of a transaction', async () => {
    const office = postOffice(broker());
    const sender = startVictim('sender', office.address, broker());
    await sender.said(20);
    await sender.kill();
    await office.post('end');

    const ended = gate();
    const { seen } = await office.serve({}, ({ text }) => text === 'end' && ended.open());
    await ended.opened;
    const all = await seen(0);
    const texts = all.slice(0, all.indexOf('end'));
    expect(texts).toEqual(numbered(texts.length));
    expect(texts).toContain(sender.lines.at(-1));
    expect([0, 1]).toContain(texts.length % 4);
  });

  test('of a service in mid-operation leaves its message first in the queue', async () => {
    const office = postOffice(broker());
    await office.post('done', 'stuck', 'waiting');
    const service = startVictim('service', office.address, broker());
    await service.said(2);
    await service.kill();
    await expect.poll(() => office.length(), { timeout: 60_000 }).toBe(2);
    const { seen } = await office.serve({ receiveRetryCount: 0, maxRetryCycles: 0 });
    expect(await seen(2)).toEqual(['stuck', 'waiting']);
  });

  test('of one of two services hands its message to the other, and not before', async () => {
    const office = postOffice(broker());
    await office.post('stuck', 'a', 'b');
    const service = startVictim('service', office.address, broker());
    await service.said(1);
    const { seen } = await office.serve();
    expect(await seen(2)).toEqual(['a', 'b']);
    await service.kill();
    expect(await seen(3)).toEqual(['a', 'b', 'stuck']);
  });
}
