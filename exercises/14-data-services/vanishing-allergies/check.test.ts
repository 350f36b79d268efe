import { expect } from 'vitest';
import { check, closeAfterCheck, errorFrom, recordMessages } from 'wcf-workshop/testing';
import { startHost } from './host.ts';
import { recordVisit, recordWeight } from './records.ts';

async function read(path: string, ...properties: string[]): Promise<unknown[]> {
  const response = await fetch(`http://localhost:8000/Clinic/${path}?$format=json`);
  const { d } = (await response.json()) as { d?: Record<string, unknown> };
  return properties.map((name) => d?.[name]);
}

check('recordWeight changes the weight and nothing else, in one request', 2, async () => {
  closeAfterCheck(await startHost());
  const { requests } = recordMessages();
  await recordWeight(1, 13);
  await recordWeight(2, 4.25);
  expect(requests.length, 'the number of requests for two weighings').toBe(2);
  const what = 'The name, allergy and weight of a pet that was weighed';
  expect(await read('Pets(1)', 'Name', 'Allergy', 'Kg'), what).toEqual(['Biscuit', 'penicillin', 13]);
  expect(await read('Pets(2)', 'Name', 'Allergy', 'Kg'), what).toEqual(['Miso', 'fish', 4.25]);
});

check('recordVisit creates a visit of that pet, and returns its id', 1, async () => {
  closeAfterCheck(await startHost());
  for (const [petID, reason] of [
    [2, 'Check-up'],
    [1, 'Ate a sock'],
  ] as const) {
    const id = await recordVisit(petID, reason);
    expect(await read(`Visits(${id})`, 'PetID', 'Reason'), `the pet and reason of visit ${id}`).toEqual([
      petID,
      reason,
    ]);
  }
});

check("a refusal is thrown, with the service's reason as its message", 2, async () => {
  closeAfterCheck(await startHost());
  const messageOf = async (call: Promise<unknown>, what: string) => (await errorFrom(call, what)).message;
  expect(await messageOf(recordWeight(9, 5), 'weighing a pet that does not exist')).toBe('There is no Pet at Pets(9).');
  expect(await messageOf(recordWeight(1, -1), 'a weight of -1')).toMatch(/^The database refuses the change/);
  expect(await messageOf(recordVisit(9, 'Cough'), 'a visit of a pet that does not exist')).toMatch(
    /^There is no Pet at|^The change would leave/,
  );
});
