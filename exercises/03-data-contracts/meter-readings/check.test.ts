import { expect } from 'vitest';
import { DateTime, Decimal, type XmlElement } from 'wcf-workshop';
import { check, hostService, postSoap, recordMessages } from 'wcf-workshop/testing';
import { IGrid } from './contract.ts';
import { Grid } from './service.ts';

const grid = 'http://example.org/grid/2024';
const time = '2026-05-17T23:40:00Z';

/** The elements that a reading goes out as. */
async function elementsSent(energy: string, remark: string | null): Promise<XmlElement[]> {
  const { requests } = recordMessages();
  const { client } = await hostService(Grid, IGrid);
  await client.Report({
    reading: { meter: 'M-12', time: DateTime.parse(time), energy: Decimal.parse(energy), remark },
  });
  const body = requests[0]?.envelope?.child('Body');
  return body?.children[0]?.children[0]?.children ?? [];
}

const namesOf = (elements: XmlElement[]): string[] => elements.map(({ name }) => name);

check("each value goes out under the company's name for it", 2, async () => {
  const sent = Object.fromEntries((await elementsSent('88.10', 'Read by hand')).map(({ name, text }) => [name, text]));
  expect(sent, 'the elements of a reading').toEqual({
    MeterID: 'M-12',
    TakenAt: time,
    KWh: '88.10',
    Comment: 'Read by hand',
  });
});

check("the members are in the company's namespace", 1, async () => {
  const namespaces = new Set((await elementsSent('5', 'Estimate')).map(({ namespace }) => namespace));
  expect([...namespaces], 'the namespace of the members').toEqual([grid]);
});

check("the members go out in the company's order", 2, async () => {
  const names = namesOf(await elementsSent('5', 'Estimate'));
  expect(names, 'the order of the elements').toEqual(['MeterID', 'TakenAt', 'KWh', 'Comment']);
});

check('a null remark is left out, and an energy of 0 is not', 1, async () => {
  const names = namesOf(await elementsSent('0', null)).toSorted();
  expect(names, 'the elements for 0 kWh and no remark, sorted').toEqual(['KWh', 'MeterID', 'TakenAt']);
});

check('MeterID is required, and the others are not', 1, async () => {
  const { address } = await hostService(Grid, IGrid);
  const statusFor = async (members: string): Promise<number> => {
    const body = `<Report xmlns="http://tempuri.org/"><reading xmlns:g="${grid}">${members}</reading></Report>`;
    return (await postSoap(address, 'http://tempuri.org/IGrid/Report', body)).status;
  };
  if ((await statusFor('<g:KWh>3</g:KWh>')) === 200) {
    expect.unreachable('A reading with no MeterID element was accepted. It should be refused.');
  }
  if ((await statusFor('<g:MeterID>M-1</g:MeterID>')) !== 200) {
    expect.unreachable('A reading with only a MeterID element was refused. It should be accepted.');
  }
});
