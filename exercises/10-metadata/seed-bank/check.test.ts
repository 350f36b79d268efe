import { expect } from 'vitest';
import { netTcpBinding } from 'wcf-workshop';
import { callFromMetadata, check, closeAfterCheck, connect, guard } from 'wcf-workshop/testing';
import { ISeedBank } from './contract.ts';
import { startHost } from './host.ts';

const wsdl = 'http://localhost:9000/Seeds?wsdl';
const address = 'net.tcp://localhost:9001/Seeds';

check('the WSDL at http://localhost:9000/Seeds?wsdl is enough to call the service', 3, async () => {
  const { metadataAddress } = closeAfterCheck(await startHost());
  expect(metadataAddress ?? 'off', 'the WSDL for a plain GET').toBe(wsdl);
  expect(await callFromMetadata(wsdl, 'CountPackets', { species: 'emmer' }), 'the packets of emmer').toBe(48);
});

check('so is the mex endpoint at net.tcp://localhost:9001/Seeds/mex', 3, async () => {
  const { endpoints } = closeAfterCheck(await startHost());
  const addresses = endpoints.map((endpoint) => endpoint.address);
  expect(addresses, "the host's endpoints").toContain(`${address}/mex`);
  expect(await callFromMetadata(`${address}/mex`, 'CountPackets', { species: 'woad' }), 'the packets of woad').toBe(5);
});

guard('ISeedBank is still at its TCP address, and nowhere else', async () => {
  const { endpoints } = closeAfterCheck(await startHost());
  expect(await connect(ISeedBank, netTcpBinding(), address).CountPackets({ species: 'woad' })).toBe(5);
  expect(endpoints.filter(({ contract }) => contract === ISeedBank).length, 'the endpoints for ISeedBank').toBe(1);
});
