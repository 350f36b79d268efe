import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { basicHttpBinding, dataDirectory } from 'wcf-workshop';
import {
  answering,
  captureOutput,
  check,
  closeAfterCheck,
  connect,
  errorFrom,
  eventually,
  hostService,
  Inbox,
  post,
  postSoap,
  recordMessages,
  until,
} from 'wcf-workshop/testing';
import { runClient } from '../tutor/checker/course/chapters/01-counting/tally/client.ts';
import { address, ITally } from '../tutor/checker/course/chapters/01-counting/tally/contract.ts';
import { startHost } from '../tutor/checker/course/chapters/01-counting/tally/host.ts';

for (const round of ['first', 'second']) {
  check(`the ${round} check has the declared port, fresh connections and an empty data folder`, 1, async () => {
    closeAfterCheck(await startHost());
    expect(await connect(ITally, basicHttpBinding(), address).Length({ word: 'two' })).toBe(3);
    expect((await fetch(address, { method: 'POST' })).status).toBe(415);
    expect(readdirSync(dataDirectory())).toEqual([]);
    writeFileSync(join(dataDirectory(), 'store'), '');
  });
}

check("a client's questions are answered from a script, and its lines captured", 1, async () => {
  closeAfterCheck(await startHost());
  const ask = answering('kiwi');
  const lines = await captureOutput(() => runClient(ask).then(() => runClient(ask)));
  expect(lines).toEqual(['kiwi has 4 letters', 'banana has 6 letters']);
  expect(ask.questions).toEqual(['Which word?', 'Which word?']);
});

check('bare requests reach a hosted service, and messages and hidden errors are recorded', 1, async () => {
  const hosted = await hostService(
    class {
      Length(): number {
        throw new Error('hidden');
      }
    },
    ITally,
  );
  const { requests, replies, serviceErrors } = recordMessages();
  const action = 'http://tempuri.org/ITally/Length';
  const reply = await postSoap(hosted.address, action, '<Length xmlns="http://tempuri.org/"><word>a</word></Length>');
  expect(reply).toMatchObject({ status: 500, body: expect.not.stringContaining('hidden') });
  expect(requests).toMatchObject([{ action, xml: expect.stringContaining('<word>a</word>') }]);
  expect(replies).toMatchObject([{ xml: expect.stringContaining('Fault') }]);
  expect(serviceErrors).toMatchObject([{ message: 'hidden' }]);
  expect((await post(hosted.address, '{}', { 'Content-Type': 'application/json' })).status).toBe(415);
  expect((await errorFrom(hosted.client.Length({ word: 'a' }))).name).toBe('FaultException');
});

test('an inbox gives items in order, whether they came before or after the wait began', async () => {
  const inbox = new Inbox<number>('a number');
  inbox.put(1);
  const taken = Promise.all([inbox.next(), inbox.next()]);
  setImmediate(inbox.put, 2);
  expect(await until(() => inbox.items[1], 'the second number')).toBe(2);
  expect(await taken).toEqual([1, 2]);
});

test('what never comes, and what should have failed, are named', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const failure = errorFrom(eventually(new Promise(() => {}), 'the callback'));
  await vi.runAllTimersAsync();
  expect((await failure).message).toBe('The check waited in vain for the callback.');
  await expect(errorFrom(() => 1, 'Dividing by 0')).rejects.toThrow('Dividing by 0 should have failed');
});
