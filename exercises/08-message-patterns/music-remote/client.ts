import { basicHttpBinding, createChannel, isFault } from 'wcf-workshop';
import { IMusicPlayer, TooLoud } from './contract.ts';

export async function runClient(): Promise<void> {
  await using remote = createChannel(
    IMusicPlayer,
    basicHttpBinding(),
    'http://localhost:8000/Speaker',
  );
  const place = await remote.Enqueue({ title: 'Paper Moons' });
  console.log(`Remote: number ${place} in the queue.`);
  await remote.Play();
  console.log(`Remote: now playing ${await remote.GetTrackInformation()}.`);
  try {
    await remote.SetVolume({ level: 11 });
  } catch (error) {
    if (!isFault(error, TooLoud)) throw error;
    console.log(`Remote: the limit is ${error.detail.Limit}.`);
  }
  await remote.Stop();
  await remote.SaveQueue();
  console.log('Remote: cutting the power.');
}
