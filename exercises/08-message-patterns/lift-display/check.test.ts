import { setImmediate } from 'node:timers/promises';
import { expect } from 'vitest';
import { type ContractProxy, netHttpBinding, type OperationContext, ServiceHost } from 'wcf-workshop';
import { answering, captureOutput, check, closeAfterCheck, connect, eventually, Inbox } from 'wcf-workshop/testing';
import { runClient } from './client.ts';
import { ILift } from './contract.ts';
import { startHost } from './host.ts';
import { IMakersLift, IPanel } from './maker.ts';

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

const valuesOf = (callback: string): string =>
  `the values that ${callback} reads (a parameter whose name is not in the message gets 0)`;

check("the contract reads the lift's callbacks", 2, async () => {
  expectCallbacks();
  const heard = new Inbox<unknown[]>('a callback from the lift');
  const hear = (args: object): void => heard.put(Object.values(args));
  // Only the names on the wire are fixed. The code may have others.
  const callback = Object.fromEntries(
    ILift.callbacks.map(({ key, name }) => [key, name === 'IsDoorClear' ? () => true : hear]),
  );
  await withLiftAt(4, async () => {
    await connect(ILift, netHttpBinding(), 'http://localhost:8000/Lift', { callback }).GoTo({ floor: 6 });
    expect(await heard.next(), valuesOf('Passing')).toEqual([5]);
    expect(await heard.next(), valuesOf('DoorsOpened')).toEqual([6]);
  });
});

check('the panel shows each floor, and ends when the doors open', 3, async () => {
  const ride = (floor: string) =>
    captureOutput(() => eventually(runClient(answering(floor)), 'runClient to end when the doors open'));
  await withLiftAt(7, async () => {
    expect(await ride('4'), 'what is printed from 7 to 4').toEqual(['Passing 6', 'Passing 5', 'Doors open at 4']);
    expect(await ride('5'), 'what is printed from 4 to 5').toEqual(['Doors open at 5']);
  });
});

/** Opens a lift that never moves by itself. Gives a way to start a panel, whose ride lasts until the check ends it. */
async function openStuckLift() {
  const panels = new Inbox<ContractProxy<typeof IPanel>>('a call of GoTo');
  class StuckLift {
    GoTo(_: unknown, context: OperationContext): void {
      const panel = context.getCallbackChannel(IPanel);
      setImmediate().then(() => panels.put(panel));
    }
  }
  const host = closeAfterCheck(new ServiceHost(StuckLift));
  host.addEndpoint(IMakersLift, netHttpBinding(), 'http://localhost:8000/Lift');
  await host.open();
  return async (run: typeof runClient) => {
    let hasEnded = false;
    const ended = run(answering('2')).then(() => {
      hasEnded = true;
    });
    const panel = await Promise.race([panels.next(), ended]);
    const arrive = async (): Promise<void> => {
      if (!panel || hasEnded)
        expect.unreachable('runClient ended during a long ride. Wait for the doors, not for a time.');
      await panel.IsDoorClear();
      await panel.DoorsOpened({ atFloor: 2 });
      await eventually(ended, 'runClient to end when the doors open');
    };
    return { arrive };
  };
}

// One ride outlasts the whole of another, so no fixed pause suits both, on a machine of any speed.
check('the panel waits for the doors, however long the ride takes', 1, async () => {
  expectCallbacks();
  // Each panel is a program of its own, with its own variables.
  const other = await import(new URL('client.ts?other', import.meta.url).href);
  const startRide = await openStuckLift();
  const long = await startRide(runClient);
  const short = await startRide(other.runClient);
  await short.arrive();
  await long.arrive();
});
