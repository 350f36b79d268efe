import { expect } from 'vitest';
import { netTcpBinding, observeHosts } from 'wcf-workshop';
import { afterCheck, check, closeAfterCheck, connect, errorFrom } from 'wcf-workshop/testing';
import { IKiosk } from './contract.ts';
import { listen } from './listen.ts';
import { takePort } from './other-program.ts';
import { Kiosk } from './service.ts';

async function take(...ports: number[]): Promise<void> {
  for (const port of ports) {
    const server = await takePort(port);
    afterCheck(() => server.close());
  }
}

async function expectKiosk(exhibit: string, ports: number[], port: number): Promise<void> {
  const address = `net.tcp://localhost:${port}/Kiosk`;
  const host = closeAfterCheck(await listen(new Kiosk(exhibit), ports));
  expect(host.state, 'the state of the host that listen returned').toBe('opened');
  const addresses = host.endpoints.map((endpoint) => endpoint.address);
  expect(addresses, "the host's endpoints").toEqual([address]);
  expect(await connect(IKiosk, netTcpBinding(), address).GetExhibit(), 'the exhibit').toBe(exhibit);
}

check('the kiosk listens on the first free port, and on no other', 3, async () => {
  await take(9001, 9002);
  await expectKiosk('Fossils', [9001, 9002, 9003, 9004], 9003);
  await expectKiosk('Clocks', [9004, 9001, 9005], 9004);
});

check('listen throws an AddressAlreadyInUseException when every port is taken', 1, async () => {
  await take(9001, 9002);
  const error = await errorFrom(listen(new Kiosk('Maps'), [9001, 9002]), 'listen with no free port');
  expect(error.name, 'the error').toBe('AddressAlreadyInUseException');
});

check('any other error comes out of listen as it is', 1, async () => {
  let tries = 0;
  afterCheck(observeHosts(() => tries++));
  const error = await errorFrom(listen({}, [9001, 9002]), 'listen with a service that lacks its method');
  expect(error.name, 'the error for a service that lacks its method').toBe('InvalidOperationException');
  expect(Math.max(tries - 1, 0), 'the ports that were tried after that error').toBe(0);
});
