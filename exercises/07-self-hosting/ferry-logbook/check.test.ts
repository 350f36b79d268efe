import { once } from 'node:events';
import { createServer } from 'node:net';
import { setImmediate } from 'node:timers/promises';
import { expect } from 'vitest';
import { netTcpBinding, observeHosts } from 'wcf-workshop';
import { afterCheck, check, closeAfterCheck, connect, errorFrom, eventually, Inbox } from 'wcf-workshop/testing';
import { IGangway } from './contract.ts';
import { startHost } from './host.ts';

/** A logbook that notes what happens to it. Each write ends only when the check says so. */
function watchedLogbook() {
  const events: string[] = [];
  const writes = new Inbox<() => void>('a write to the logbook that startHost was given');
  const logbook = {
    async open() {
      await setImmediate();
      events.push('logbook opened');
    },
    async write(entry: string) {
      await new Promise<void>(writes.put);
      events.push(entry);
    },
    close: () => void events.push('logbook closed'),
  };
  return { logbook, events, writes };
}

/** Starts the application, and leaves it with one call in flight. */
async function boarding(passenger: string, patience: number) {
  const { logbook, events, writes } = watchedLogbook();
  const application = await startHost(logbook, patience);
  const scanner = connect(IGangway, netTcpBinding(), 'net.tcp://localhost:8081/Gangway');
  afterCheck(() => {
    for (const one of [scanner, ...application.hosts]) one.abort();
  });
  await scanner.open();
  const reply = scanner.Board({ passenger }).catch((error) => `${error}`);
  return { application, events, reply, finishWrite: await writes.next() };
}

check('the host opens only when the logbook is open', 1, async () => {
  const { logbook, events } = watchedLogbook();
  afterCheck(observeHosts(() => events.push('host opening')));
  closeAfterCheck(await startHost(logbook));
  expect(events, 'what happened, in order').toEqual(['logbook opened', 'host opening']);
});

check('if the host cannot open, the logbook is closed and the error gets through', 1, async () => {
  const otherProgram = createServer().listen(8081, '127.0.0.1');
  afterCheck(() => otherProgram.close());
  await once(otherProgram, 'listening');
  const { logbook, events } = watchedLogbook();
  const error = await errorFrom(startHost(logbook), 'startHost with port 8081 taken');
  if (error.name !== 'AddressAlreadyInUseException') throw error;
  expect(events, 'what happened, in order').toEqual(['logbook opened', 'logbook closed']);
});

check('a call in flight gets its reply before the logbook closes', 3, async () => {
  const { application, events, reply, finishWrite } = await boarding('Oskar', 60_000);
  const closed = application.close();
  setImmediate().then(finishWrite);
  await eventually(closed, 'the end of close()');
  expect(await reply, 'what the scanner hears').toBe('Welcome, Oskar.');
  expect(events, 'what happened, in order').toEqual(['logbook opened', 'Oskar came aboard', 'logbook closed']);
});

check('a stuck call is given up after patience, and the logbook is still closed', 2, async () => {
  const { application, events, reply } = await boarding('Maja', 20);
  expect(application.hosts[0]?.closeTimeout, 'how long the host in hosts waits to close, with patience 20').toBe(20);
  await eventually(application.close(), 'the end of close(), with a patience of 20 milliseconds');
  expect(events, 'what happened, in order').toEqual(['logbook opened', 'logbook closed']);
  await eventually(reply, 'the host to drop the stuck call');
});
