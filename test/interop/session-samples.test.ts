import { describe, expect, it } from 'vitest';
import { lacks, runScenario, serveSample } from './harness/index.ts';

const argumentsOf = (endpoints) => endpoints.flatMap(({ binding, address }) => [binding, address]);

describe.skipIf(lacks('dotnet'))("Microsoft's client", () => {
  it('keeps two award sessions apart, on wsHttp with a reliable session and on netTcp', async () => {
    await using sample = await serveSample('awards');
    const endpoints = ['wsHttpReliable', sample.address('wsHttpBinding'), 'netTcp', sample.address('netTcpBinding')];
    const apart = {
      unset: ['Jim', 'Mike', 'Stefan', 'Arthur'],
      above70: ['Mike', 'Stefan'],
      above73: ['Stefan'],
      afterOneClosed: ['Stefan'],
      states: ['Closed', 'Closed'],
    };
    expect(await runScenario('SessionSamples', ['IAwardService', ...endpoints])).toEqual([apart, apart]);
  });

  it("is refused by the awards service with netTcp's default security, as chapter 6 says", async () => {
    await using sample = await serveSample('awards');
    const failures = await runScenario('SessionSamples', ['secured', 'netTcp', sample.address('netTcpBinding')]);
    expect(failures).toMatchObject([{ type: 'ProtocolException', message: expect.stringContaining('upgrade') }]);
  });

  it('meets each instance mode, on netTcp and then on basicHttp', async () => {
    await using sample = await serveSample('instancing');
    const counts = await runScenario<number[][][]>('SessionSamples', ['ICounter', ...argumentsOf(sample.endpoints)]);
    const [perCall, perSession, single] = [
      ['1,1 1,1', '1,1 1,1'],
      ['1,2 1,2', '1,1 1,1'],
      ['1,2 3,4', '5,6 7,8'],
    ];
    expect(counts.map((clients) => clients.join(' '))).toEqual([...perCall, ...perSession, ...single]);
  });

  it("gets the stopwatch's echo on each binding that it has on Linux", async () => {
    await using sample = await serveSample('stopwatch');
    const endpoints = sample.endpoints.filter(({ binding }) => binding !== 'netNamedPipeBinding');
    const echoes = await runScenario('SessionSamples', ['IEcho', ...argumentsOf(endpoints)]);
    expect(echoes).toEqual(Array(4).fill([{ Sensor: 'attic', Celsius: -2.5 }]));
  });
});
