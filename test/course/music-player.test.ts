import { expect, onTestFinished, test, vi } from 'vitest';
import { createChannel, netHttpBinding, netTcpBinding, ServiceHost, wsDualHttpBinding } from 'wcf-workshop';
import { IMusicFeed, IMusicPlayer } from '../../chapters/08-message-patterns/music-player/contract.ts';
import { Display } from '../../chapters/08-message-patterns/music-player/display.ts';
import { MusicPlayer } from '../../chapters/08-message-patterns/music-player/service.ts';

test('each Play tells every subscriber once, on any duplex binding, though one has vanished', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  await using host = new ServiceHost(MusicPlayer, { baseAddresses: ['net.tcp://localhost:0/', 'http://localhost:0/'] });
  const player = host.addEndpoint(IMusicPlayer, netHttpBinding(), 'player');
  const feeds = [netTcpBinding(), netHttpBinding(), wsDualHttpBinding(), netTcpBinding()].map((binding, index) =>
    host.addEndpoint(IMusicFeed, binding, `feed${index}`),
  );
  await host.open();
  const displays = feeds.map(() => new Display());
  const heard = displays.map((display) => vi.spyOn(display, 'OnTrackChanged'));
  const channels = feeds.map(({ binding, address }, index) =>
    createChannel(IMusicFeed, binding, address, { callback: displays[index] }),
  );
  for (const channel of [...channels, ...channels]) await channel.Subscribe();
  channels.pop().abort();

  await using remote = createChannel(IMusicPlayer, netHttpBinding(), player.address);
  for (const title of ['Morning Tram', 'Salt and Static', 'Last Ferry Home', 'Morning Tram']) {
    const news = Promise.all(displays.slice(0, 3).map((display) => display.nextTrack()));
    await remote.Play();
    await remote.Stop();
    const track = await remote.GetTrackInformation();
    expect(track.Title).toBe(title);
    expect(await news).toEqual([track, track, track]);
  }
  await Promise.all(channels.map((channel) => channel.close()));
  expect(heard.map((spy) => spy.mock.calls.length)).toEqual([4, 4, 4, 0]);
});
