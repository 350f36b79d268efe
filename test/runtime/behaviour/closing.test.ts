import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { CommunicationException, ObjectDisposedException, TimeoutException } from 'wcf-workshop';
import { BINDINGS } from './bindings.ts';
import { failureOf, openLab, until } from './lab.ts';

describe.each(BINDINGS)('closing over $name', (row) => {
  it.each(['client', 'host'] as const)('lets a call in flight finish when the %s closes', async (who) => {
    const { lab, ...parties } = await openLab(row);
    const call = parties.client.Hold({ gate: 'a' });
    await lab.logged('start a');
    const closed = parties[who].close();
    await new Promise(setImmediate);
    expect(parties[who].state).toBe('closing');
    lab.open('a');
    expect(await call).toBe('a');
    await closed;
    expect(parties[who].state).toBe('closed');
  });

  it.each(['client', 'host'] as const)('fails a call in flight when the %s aborts', async (who) => {
    const { lab, ...parties } = await openLab(row);
    const call = failureOf(parties.client.Hold({ gate: 'a' }));
    await lab.logged('start a');
    const signal = lab.contexts[0]?.signal;
    parties[who].abort();
    expect(parties[who].state).toBe('closed');
    expect(await call).toBeInstanceOf(CommunicationException);
    await until(() => signal?.aborted);
    lab.open('a');
    await until(() => lab.disposed === 1);
  });

  it('loses no one-way call that was made before closing', async () => {
    const { client, host, lab } = await openLab(row);
    const sent = Array.from({ length: 20 }, (_, index) => client.Note({ text: `${index}` }));
    await client.close();
    await host.close();
    await Promise.all(sent);
    expect(lab.log).toHaveLength(20);
  });

  it('refuses a call after close', async () => {
    const { client } = await openLab(row);
    await client.Count();
    await client.close();
    expect(await failureOf(client.Count())).toBeInstanceOf(ObjectDisposedException);
  });

  it('aborts a host whose calls outlast closeTimeout', async () => {
    const { client, host, lab } = await openLab(row, { host: { closeTimeout: 30 } });
    const call = failureOf(client.Hold({ gate: 'a' }));
    await lab.logged('start a');
    expect(await failureOf(host.close())).toBeInstanceOf(TimeoutException);
    expect(await call).toBeInstanceOf(CommunicationException);
  });

  it('closes a host whose client is idle', async () => {
    const { client, host, lab } = await openLab(row);
    await client.Count();
    await host.close();
    expect(lab.disposed).toBe(1);
    expect(await failureOf(client.Count())).toBeInstanceOf(CommunicationException);
  });
});

it('leaves nothing that keeps the process alive, on any binding', async () => {
  const program = fileURLToPath(new URL('open-and-close.ts', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', program]);
  expect(stdout.trim().split('\n')).toHaveLength(4 * BINDINGS.length);
});
