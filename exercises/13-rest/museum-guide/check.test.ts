import { expect } from 'vitest';
import { check, closeAfterCheck, expectJson } from 'wcf-workshop/testing';
import { exhibits } from './exhibits.ts';
import { startHost } from './host.ts';

async function expectAnswers(status: number, labels: string[], answer: (label: string) => unknown): Promise<void> {
  exhibits.set(31, { Title: 'Glass harmonica', Room: 4 });
  closeAfterCheck(await startHost());
  for (const label of labels) {
    const json = await expectJson(status, 'GET', `http://localhost:8000/Guide/exhibits/${label}`);
    expect(json, `the JSON at exhibits/${label}`).toEqual(answer(label));
  }
}

check("an exhibit's number gives the exhibit", 3, () =>
  expectAnswers(200, ['12', '31', '007'], (label) => exhibits.get(Number(label))),
);

check('digits that no exhibit has give 404', 2, () =>
  expectAnswers(404, ['99', '0', '013'], (label) => `No exhibit ${label}`),
);

check('anything but digits gives 400', 2, () =>
  expectAnswers(400, ['twelve', '12b', '1e2', '-7'], (label) => `Not a number: ${label}`),
);
