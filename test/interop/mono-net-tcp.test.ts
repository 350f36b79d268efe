import { expect, it } from 'vitest';
import { createChannel, int, netTcpBinding, operation, serviceContract } from 'wcf-workshop';
import { lacks, startMonoHost } from './harness/index.ts';
import { proveMonoLibrary } from './mono-library.ts';

proveMonoLibrary('netTcp', () => netTcpBinding());

it.skipIf(lacks('mono'))('our client closes its netTcp session with Mono cleanly', async () => {
  const Renew = operation({ params: { daysLate: int } });
  const ILibrary = serviceContract('ILibrary', { Renew }, { namespace: 'urn:library/' });
  await using mono = await startMonoHost('Library', ['netTcp']);
  const client = createChannel(ILibrary, netTcpBinding(), mono.address);
  await client.Renew({ daysLate: 0 });
  await expect(client.close()).resolves.toBeUndefined();
});
