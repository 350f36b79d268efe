import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { lacks, runScenario, serveSample } from './harness/index.ts';

const appConfig = fileURLToPath(new URL('../../chapters/09-configuration/awards-config/App.config', import.meta.url));

describe.skipIf(lacks('dotnet'))("Microsoft's client calls the awards service, hosted from an App.config", () => {
  it.each([
    ['awards-config', []],
    ['awards', ['--config', appConfig]],
  ])('as %s', async (name, args) => {
    await using sample = await serveSample(name, args);
    const endpoints = ['wsHttpReliable', sample.address('wsHttpBinding'), 'netTcp', sample.address('netTcpBinding')];
    await using inCode = await serveSample('awards');
    const [expected] = await runScenario('SessionSamples', [
      'IAwardService',
      'netTcp',
      inCode.address('netTcpBinding'),
    ]);
    expect(expected).toMatchObject({ unset: ['Jim', 'Mike', 'Stefan', 'Arthur'] });
    expect(await runScenario('SessionSamples', ['IAwardService', ...endpoints])).toEqual([expected, expected]);
  });
});
