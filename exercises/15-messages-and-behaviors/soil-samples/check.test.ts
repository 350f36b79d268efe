import { expect } from 'vitest';
import { parseXml, type XmlElement } from 'wcf-workshop';
import { check, closeAfterCheck, hostService, recordMessages } from 'wcf-workshop/testing';
import { sendSample } from './client.ts';
import { ISoilLab } from './contract.ts';
import { startHost } from './host.ts';
import { SoilLab } from './service.ts';

async function replyTo(farm: string, field: string, ph: number): Promise<XmlElement> {
  const reply = parseXml(await sendSample(farm, field, ph));
  const reason = reply.child('Body')?.child('Fault')?.child('faultstring', '')?.text;
  if (reason) expect.unreachable(`The farm's request got a fault: ${reason}`);
  return reply;
}

const textsIn = (element: XmlElement): string[] => [element.text, ...element.children.flatMap(textsIn)];

const outline = (parent: XmlElement | undefined): string[] =>
  (parent?.children ?? []).map(({ name, namespace, text }) => `${name} in ${namespace}: ${text}`);

check("the service reads the farm's request", 3, async () => {
  closeAfterCheck(await startHost());
  for (const [farm, field, ph, advice] of [
    ['Elm Hill', 'north', 5.2, 'Add lime'],
    ['Two Oaks', 'orchard', 6.8, 'Nothing needed'],
  ] as const) {
    const values = textsIn(await replyTo(farm, field, ph)).filter(Boolean);
    expect(values.toSorted(), 'the values in the reply').toEqual([`${farm}/${field}`, advice].toSorted());
  }
});

check('the reply is laid out as the farm expects', 2, async () => {
  closeAfterCheck(await startHost());
  const reply = await replyTo('Low Mead', 'west', 4);
  expect(outline(reply.child('Header')), "the reply's headers").toEqual([
    'Reference in urn:agri:routing: Low Mead/west',
  ]);
  expect(outline(reply.child('Body')), "what stands in the reply's Body").toEqual([
    'Advice in urn:agri:soil: Add lime',
  ]);
});

check('a client of the contract marks Farm as mustUnderstand', 1, async () => {
  const { client } = await hostService(SoilLab, ISoilLab);
  const { requests } = recordMessages();
  await client.Analyse({ Farm: 'Elm Hill', Field: 'south', Ph: 7 });
  const marked = requests[0]?.message?.headers.filter(({ mustUnderstand }) => mustUnderstand) ?? [];
  expect(
    marked.map(({ element }) => element.name),
    'the headers marked mustUnderstand',
  ).toEqual(['Farm']);
});
