import { expect } from 'vitest';
import { isFault } from 'wcf-workshop';
import { check, errorFrom, hostService, postSoap } from 'wcf-workshop/testing';
import { IMusicPlayer, TooLoud } from './contract.ts';
import { Speaker } from './service.ts';

/** How the speaker answers an operation without parameters, as HTTP shows it. */
async function answerTo(name: string): Promise<string> {
  const { address } = await hostService(Speaker, IMusicPlayer);
  const action = `http://tempuri.org/IMusicPlayer/${name}`;
  const { status } = await postSoap(address, action, `<${name} xmlns="http://tempuri.org/"/>`);
  return { 200: 'a reply', 202: 'no reply' }[status] ?? 'a fault';
}

check('the remote hears the place in the queue, and the title that is playing', 1, async () => {
  const { client } = await hostService(Speaker, IMusicPlayer);
  expect(await client.Enqueue({ title: 'Tin Roof' }), 'the place of the first title').toBe(1);
  expect(await client.Enqueue({ title: 'Low Tide' }), 'the place of the second title').toBe(2);
  await client.Play();
  expect(await client.GetTrackInformation(), 'the title that is playing').toBe('Tin Roof');
});

check('the remote hears when the volume is too loud', 1, async () => {
  const { client } = await hostService(Speaker, IMusicPlayer);
  const error = await errorFrom(client.SetVolume({ level: 12 }), 'SetVolume(12)');
  if (!isFault(error, TooLoud)) throw error;
  expect(error.detail.Limit, 'the limit').toBe(10);
});

check('the remote does not wait for Play or Stop', 2, async () => {
  for (const name of ['Play', 'Stop']) expect(await answerTo(name), `what ${name} gets`).toBe('no reply');
});

check('the power is not cut before the queue is saved', 2, async () => {
  expect(await answerTo('SaveQueue'), 'what SaveQueue gets, to say that it has finished').toBe('a reply');
});
