import { describe, expect, it } from 'vitest';
import { netTcpBinding, ServiceHost } from 'wcf-workshop';
import { toHex } from '../../chapters/07-self-hosting/animation/colour.ts';
import { IAppControlService } from '../../chapters/07-self-hosting/animation/contract.ts';
import { AppControlService } from '../../chapters/07-self-hosting/animation/service.ts';
import { Star } from '../../chapters/07-self-hosting/animation/star.ts';
import { lacks, runScenario, serveSample } from './harness/index.ts';

describe.skipIf(lacks('dotnet'))("Microsoft's client and the samples of chapters 7 and 8", () => {
  it('moves the star over netTcp', async () => {
    const star = new Star(() => 0);
    const moves = [];
    star.on('change', () => moves.push([star.target.radius, toHex(star.target.rim), star.secondsLeft]));
    await using host = new ServiceHost(new AppControlService(star));
    const endpoint = host.addEndpoint(IAppControlService, netTcpBinding(), 'net.tcp://127.0.0.1:0/');
    await host.open();
    expect(await runScenario('Animation', [endpoint.address])).toBe('Closed');
    expect(moves).toEqual([
      [100, '#ffff00', 3],
      [200, '#ff0000', 5],
      [50, '#f0f8ff', 2],
      [200, '#ff0000', 3600],
    ]);
  });

  it.each(['animation', 'animation-config'])('calls the served %s', async (name) => {
    await using sample = await serveSample(name);
    expect(await runScenario('Animation', [sample.address('netTcpBinding')])).toBe('Closed');
  });

  it.each(['netTcpBinding', 'netHttpBinding'])('plays music to two subscribers over %s', async (binding) => {
    await using sample = await serveSample('music-player');
    const addresses = ['IMusicPlayer', 'IMusicFeed'].map((contract) => sample.address(binding, contract));
    const tram = { Title: 'Morning Tram', Artist: 'The Envelopes', Length: '00:03:25' };
    const salt = { Title: 'Salt and Static', Artist: 'Port Eighty', Length: '00:02:58' };
    expect(await runScenario('MusicPlayer', [binding, ...addresses])).toEqual({
      first: [tram, tram, tram],
      second: [salt, salt],
      states: ['Closed', 'Closed', 'Closed'],
    });
  });

  it('makes two slow calls at once', async () => {
    await using sample = await serveSample('slow-calls');
    const answers = await runScenario('SlowCalls', [sample.address('basicHttpBinding')]);
    expect(answers).toEqual(['The soup is ready.', 'The toast is ready.']);
  });
});
