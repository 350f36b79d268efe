import { expect } from 'vitest';
import { type Client, FaultException } from 'wcf-workshop';
import { check, closeAfterCheck, errorFrom, guard } from 'wcf-workshop/testing';
import { connectAs } from './client.ts';
import type { IDiaries } from './contract.ts';
import { startHost } from './host.ts';

const as = (name?: string): Client<typeof IDiaries> => closeAfterCheck(connectAs(name));

async function openClinic(): Promise<void> {
  closeAfterCheck(await startHost());
  await as('mia').Write({ owner: 'mia', entry: 'Woke at four.' });
}

async function expectFault(call: Promise<unknown>, what: string, code = 'NotYourDiary'): Promise<string> {
  const error = await errorFrom(call, what);
  if (!(error instanceof FaultException)) throw error;
  expect((error.code.subCode ?? error.code).name, `the fault's code (${what})`).toBe(code);
  return error.reason;
}

async function expectUnchanged(): Promise<void> {
  expect(await as('mia').Read({ owner: 'mia' }), "mia's diary after that").toEqual(['Woke at four.']);
}

check("a patient can neither read nor write another's diary", 3, async () => {
  await openClinic();
  await expectFault(as('noah').Read({ owner: 'mia' }), "Reading mia's diary as noah");
  await expectFault(as('noah').Write({ owner: 'mia', entry: 'Forged.' }), "Writing in mia's diary as noah");
  await expectFault(as('mia').Write({ owner: 'noah', entry: 'Forged.' }), "Writing in noah's diary as mia");
  await expectUnchanged();
});

check('a caller without a password can neither read nor write', 2, async () => {
  await openClinic();
  await expectFault(as().Read({ owner: 'mia' }), "Reading mia's diary over TCP");
  await expectFault(as().Write({ owner: 'mia', entry: 'Forged.' }), "Writing in mia's diary over TCP");
  await expectFault(as().Write({ owner: '', entry: 'Spam.' }), "Writing in the diary of '' over TCP");
  await expectUnchanged();
});

check("a doctor can read a patient's diary, but not write in it", 2, async () => {
  await openClinic();
  for (const name of ['okafor', 'lindqvist']) {
    expect(await as(name).Read({ owner: 'mia' }), `what ${name} reads`).toEqual(['Woke at four.']);
    await expectFault(as(name).Write({ owner: 'mia', entry: 'Forged.' }), `Writing in mia's diary as ${name}`);
  }
  await expectFault(as('okafor').Read({ owner: 'noah' }), 'Reading a missing diary as a doctor', 'NoDiary');
  await expectUnchanged();
});

check('a refusal does not give away whether the diary exists', 1, async () => {
  await openClinic();
  const before = await expectFault(as('mia').Read({ owner: 'noah' }), "Reading noah's missing diary as mia");
  await as('noah').Write({ owner: 'noah', entry: 'Slept well.' });
  const after = await expectFault(as('mia').Read({ owner: 'noah' }), "Reading noah's diary as mia");
  expect(after, 'the reason, once the diary exists').toBe(before);
});

guard('owners still keep their diaries, and the display still counts them', async () => {
  await openClinic();
  await expectFault(as('noah').Read({ owner: 'noah' }), 'Reading his own missing diary as noah', 'NoDiary');
  await as('noah').Write({ owner: 'noah', entry: 'Slept well.' });
  expect(await as('noah').Read({ owner: 'noah' }), "noah's diary").toEqual(['Slept well.']);
  expect(await as().CountDiaries(), 'the count that the display gets').toBe(2);
});
