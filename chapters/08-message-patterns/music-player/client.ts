import { type Client, createChannel, netTcpBinding } from 'wcf-workshop';
import { IMusicFeed, IMusicPlayer } from './contract.ts';
import { Display } from './display.ts';

const address = 'net.tcp://localhost:8080/MusicPlayer';

function feedFor(display: Display): Client<typeof IMusicFeed> {
  return createChannel(IMusicFeed, netTcpBinding(), `${address}/feed`, {
    callback: display,
  });
}

export async function runClient(): Promise<void> {
  const kitchen = new Display();
  const garden = new Display();
  await using kitchenFeed = feedFor(kitchen);
  await using gardenFeed = feedFor(garden);
  await kitchenFeed.Subscribe();
  await gardenFeed.Subscribe();

  await using remote = createChannel(
    IMusicPlayer,
    netTcpBinding(),
    address,
  );
  const news = Promise.all([kitchen.nextTrack(), garden.nextTrack()]);
  await remote.Play();
  const [inKitchen, inGarden] = await news;
  console.log(`Kitchen display: ${inKitchen.Title}`);
  console.log(`Garden display: ${inGarden.Title}`);

  const { Title, Artist, Length } = await remote.GetTrackInformation();
  console.log(`Remote: ${Title} by ${Artist}, ${Length.totalSeconds} s`);
  await remote.Stop();
}
