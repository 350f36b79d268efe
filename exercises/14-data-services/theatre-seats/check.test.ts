import { expect } from 'vitest';
import { check, closeAfterCheck } from 'wcf-workshop/testing';
import { startHost } from './host.ts';
import { playTitle, seatHolder, ticketsSold, titleOnStage } from './paths.ts';

async function expectValues(...cases: [path: string, value: string][]): Promise<void> {
  closeAfterCheck(await startHost());
  for (const [path, value] of cases) {
    const response = await fetch(`http://localhost:8000/Theatre/${path.replace(/^\//, '')}`, {
      headers: { Accept: 'application/json' },
    });
    const text = await response.text();
    expect(response.ok ? text : JSON.parse(text).error.message.value, `the reply to ${path}`).toBe(value);
  }
}

check('playTitle gives the bare title of a play', 1, () =>
  expectValues([playTitle('GULL'), 'The Seagull'], [playTitle('1984'), 'Big Brother']),
);

check('ticketsSold gives the number of tickets of one performance', 1, () =>
  expectValues([ticketsSold(11), '3'], [ticketsSold(12), '1'], [ticketsSold(13), '0']),
);

check('seatHolder gives the bare name on one ticket', 1, () =>
  expectValues([seatHolder(11, 'B4'), 'Omar'], [seatHolder(12, 'B4'), 'Yuki'], [seatHolder(14, '7'), 'Karl']),
);

check('titleOnStage gives the bare title of the play at a performance', 1, () =>
  expectValues([titleOnStage(13), 'The Tempest'], [titleOnStage(12), 'The Seagull']),
);
