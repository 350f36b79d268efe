import { expect } from 'vitest';
import { netHttpBinding } from 'wcf-workshop';
import { answering, captureOutput, check, closeAfterCheck, connect, eventually, Inbox } from 'wcf-workshop/testing';
import { runClient } from './client.ts';
import { ILift } from './contract.ts';
import { startHost } from './host.ts';

/** Runs `ride` with the lift waiting at a floor, and fails as soon as the lift meets a problem. */
function withLiftAt<T>(floor: number, ride: () => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const report = ({ message }: Error) => reject(new Error(`The lift could not call the panel back. ${message}`));
    startHost(floor, report).then(closeAfterCheck).then(ride).then(resolve, reject);
  });
}

/** Says what is amiss without giving the names away. */
function expectCallbacks(): void {
  const inTrace = ['DoorsOpened', 'IsDoorClear', 'Passing'];
  const stray = ILift.callbacks.find(({ name }) => !inTrace.includes(name));
  if (stray) expect.unreachable(`The trace shows no callback named ${stray.name}.`);
  expect(ILift.callbacks.length, "the number of operations in ILift's callbackContract").toBe(inTrace.length);
}

check('a callback is one-way exactly when the trace shows no reply to it', 1, () => {
  expectCallbacks();
  for (const { name, isOneWay } of ILift.callbacks) {
    expect(isOneWay, `whether ${name} is one-way`).toBe(name !== 'IsDoorClear');
  }
});

check("the contract reads the lift's callbacks", 2, async () => {
  expectCallbacks();
  const heard = new Inbox<object>('a callback from the lift');
  const callback = { IsDoorClear: () => true, Passing: heard.put, DoorsOpened: heard.put };
  await withLiftAt(4, async () => {
    await connect(ILift, netHttpBinding(), 'http://localhost:8000/Lift', { callback }).GoTo({ floor: 6 });
    expect(await heard.next(), 'the arguments of Passing').toEqual({ floor: 5 });
    expect(await heard.next(), 'the arguments of DoorsOpened').toEqual({ atFloor: 6 });
  });
});

check('the panel shows each floor, and ends when the doors open', 4, async () => {
  const ride = (floor: string) =>
    captureOutput(() => eventually(runClient(answering(floor)), 'runClient to end when the doors open'));
  await withLiftAt(7, async () => {
    expect(await ride('4'), 'what is printed from 7 to 4').toEqual(['Passing 6', 'Passing 5', 'Doors open at 4']);
    expect(await ride('5'), 'what is printed from 4 to 5').toEqual(['Doors open at 5']);
  });
});
