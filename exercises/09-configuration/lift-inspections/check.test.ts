import { expect } from 'vitest';
import { basicHttpBinding } from 'wcf-workshop';
import { check, closeAfterCheck, connect, errorFrom, readMetadata } from 'wcf-workshop/testing';
import { IInspections } from './contract.ts';
import { startHost } from './host.ts';

const address = 'http://localhost:8930/Lifts';

check('the host opens, and its mex endpoint describes IInspections', 2, async () => {
  const { endpoints } = closeAfterCheck(await startHost());
  const addresses = endpoints.map((endpoint) => endpoint.address);
  expect(addresses, "the host's endpoints").toContain(`${address}/mex`);
  const { contracts } = await readMetadata(`${address}/mex`);
  expect(contracts[0]?.name, 'the contract that is described').toBe('IInspections');
});

check('the description is also at http://localhost:8930/Lifts?wsdl', 2, async () => {
  const { metadataAddress } = closeAfterCheck(await startHost());
  expect(metadataAddress ?? 'off', 'the description for a plain GET').toBe(`${address}?wsdl`);
  expect(await (await fetch(`${address}?wsdl`)).text(), 'the description').toContain('GetYearDue');
});

check('a known lift is answered, and an unknown one reveals nothing of the database', 2, async () => {
  closeAfterCheck(await startHost());
  const client = connect(IInspections, basicHttpBinding(), address);
  expect(await client.GetYearDue({ lift: 'L-221' }), 'the year for L-221').toBe(2028);
  const fault = await errorFrom(client.GetYearDue({ lift: 'L-000' }), 'the call for an unknown lift');
  if (fault.message.includes('CITY_LIFTS')) expect.unreachable(`The caller was told: ${fault.message}`);
});
