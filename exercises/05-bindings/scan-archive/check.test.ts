import { expect } from 'vitest';
import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { check, closeAfterCheck, connect, errorFrom, guard } from 'wcf-workshop/testing';
import { retrieve, store } from './client.ts';
import { IArchive } from './contract.ts';
import { startHost } from './host.ts';
import { Archive } from './service.ts';

const address = 'http://localhost:8000/Archive';

async function expectStored(size: number): Promise<void> {
  closeAfterCheck(await startHost());
  await store(`scan-${size}`, new Uint8Array(size));
  expect(new Archive().Retrieve({ name: `scan-${size}` }).length, 'the size of the stored scan').toBe(size);
}

check('a scan of 100,000 bytes can be stored', 2, () => expectStored(100_000));

check('a scan of 1,000,000 bytes can be stored', 2, () => expectStored(1_000_000));

check('scans of up to 1,000,000 bytes can be retrieved', 3, async () => {
  const host = closeAfterCheck(new ServiceHost(Archive));
  host.addEndpoint(IArchive, basicHttpBinding(), address);
  await host.open();
  for (const size of [100_000, 1_000_000]) {
    new Archive().Store({ name: 'deed', scan: new Uint8Array(size) });
    expect((await retrieve('deed')).length, 'the size of the retrieved scan').toBe(size);
  }
});

guard('the host refuses a scan of 3,000,000 bytes', async () => {
  closeAfterCheck(await startHost());
  const client = connect(IArchive, basicHttpBinding(), address);
  await client.Store({ name: 'stamp', scan: new Uint8Array(10) });
  await errorFrom(client.Store({ name: 'map', scan: new Uint8Array(3_000_000) }), 'Storing 3,000,000 bytes');
});
