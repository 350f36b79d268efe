import { expect } from 'vitest';
import { FaultException } from 'wcf-workshop';
import { afterCheck, check, errorFrom, eventually, hostService } from 'wcf-workshop/testing';
import { IRoof } from './contract.ts';
import { Roof } from './service.ts';

/** Hosts the service with a motor whose moves end only when the check says so. */
async function greenhouse() {
  const asked: number[] = [];
  const running: { arrive(): void; jam(error: Error): void }[] = [];
  const moveTo = (percent: number) =>
    new Promise<void>((arrive, jam) => {
      asked.push(percent);
      running.push({ arrive, jam });
    });
  const { client } = await hostService(new Roof({ moveTo }), IRoof);
  const arrive = () => {
    for (const move of running.splice(0)) move.arrive();
  };
  afterCheck(arrive);
  return {
    asked,
    arrive,
    jam: () => running.pop()?.jam(new Error('The roof has jammed.')),
    move: (percent: number) => eventually(client.MoveRoof({ percent }), 'the reply to MoveRoof while the motor runs'),
    status: () => client.GetStatus(),
  };
}

check('MoveRoof starts the motor, and returns while it runs', 2, async () => {
  const roof = await greenhouse();
  await roof.move(35);
  expect(roof.asked, 'what the motor was asked for').toEqual([35]);
});

check('the status goes from Idle to Moving and back', 1, async () => {
  const roof = await greenhouse();
  expect(await roof.status(), 'the status at the start').toBe('Idle');
  await roof.move(60);
  expect(await roof.status(), 'the status while the motor runs').toBe('Moving');
  roof.arrive();
  expect(await roof.status(), 'the status once the roof has arrived').toBe('Idle');
});

check('a second move is a Busy fault while the motor runs', 1, async () => {
  const roof = await greenhouse();
  await roof.move(10);
  const error = await errorFrom(roof.move(90), 'A second MoveRoof');
  if (!(error instanceof FaultException)) throw error;
  expect(error.code.name, 'the code of the fault').toBe('Busy');
  expect(roof.asked, 'what the motor was asked for').toEqual([10]);
});

check('a jam shows as Jammed, until the next move', 2, async () => {
  const roof = await greenhouse();
  await roof.move(100);
  roof.jam();
  expect(await roof.status(), 'the status after a jam').toBe('Jammed');
  await roof.move(0);
  expect(await roof.status(), 'the status during the next move').toBe('Moving');
});
