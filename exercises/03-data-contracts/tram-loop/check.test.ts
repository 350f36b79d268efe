import { expect } from 'vitest';
import { check, guard, hostService } from 'wcf-workshop/testing';
import { ride } from './client.ts';
import { ITramMap, type Stop } from './contract.ts';
import { TramMap } from './service.ts';

async function stopsOf(line: number): Promise<Stop[]> {
  const { client } = await hostService(TramMap, ITramMap);
  return ride(await client.GetFirstStop({ line }));
}

check('line 2 arrives as a loop', 3, async () => {
  const stops = await stopsOf(2);
  expect(
    stops.map(({ Name }) => Name),
    'the stops of line 2',
  ).toEqual(['Market', 'Opera', 'Park']);
  expect(stops[2]?.Next === stops[0], 'whether the stop after Park is the very object that came first').toBe(true);
});

check('stops in the same zone share one Zone object', 2, async () => {
  for (const [line, names] of [
    [1, ['Suburbs', 'Centre']],
    [2, ['Centre']],
  ] as const) {
    const zones = new Set((await stopsOf(line)).map(({ Zone }) => Zone));
    expect(
      [...zones].map((zone) => zone?.Name),
      `the separate Zone objects on line ${line}`,
    ).toEqual(names);
  }
});

guard('line 1 still arrives whole', async () => {
  const stops = await stopsOf(1);
  expect(
    stops.map(({ Name }) => Name),
    'the stops of line 1',
  ).toEqual(['Airport', 'Market', 'Castle']);
});
