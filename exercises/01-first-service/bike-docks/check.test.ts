import { expect } from 'vitest';
import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { answering, captureOutput, check, closeAfterCheck, connect } from 'wcf-workshop/testing';
import { runClient } from './client.ts';
import { IDocks } from './contract.ts';
import { startHost } from './host.ts';

const address = 'http://localhost:8000/Bikes/docks';

/** Stands in for the real service, so that the client is judged apart from the host. */
class OtherDocks {
  FreeBikes({ station }: { station: string }): number {
    return station.length;
  }
}

check('the host answers at http://localhost:8000/Bikes/docks', 2, async () => {
  const host = closeAfterCheck(await startHost());
  if (host.state === 'opening')
    expect.unreachable('startHost returned a host that was still opening. Is an await missing?');
  const client = connect(IDocks, basicHttpBinding(), address);
  expect(await client.FreeBikes({ station: 'Harbour' }), 'the free bikes at Harbour').toBe(7);
  expect(await client.FreeBikes({ station: 'Museum' }), 'the free bikes at Museum').toBe(2);
});

check('the client calls that endpoint, and prints its answer', 2, async () => {
  const host = closeAfterCheck(new ServiceHost(OtherDocks));
  host.addEndpoint(IDocks, basicHttpBinding(), address);
  await host.open();
  for (const station of ['Zoo', 'University']) {
    const lines = await captureOutput(() => runClient(answering(station)));
    expect(lines, 'what the client prints').toContain(`Free bikes at ${station}: ${station.length}`);
  }
});
