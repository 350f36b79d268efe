// A program that opens a host for each request of its parent's, and answers with the address.
import * as wcf from '../../../shared/runtime/index.ts';
import { type HostRequest, ILimited, TRANSPORTS } from './contract.ts';

let release = () => {};
const released = new Promise<void>((resolve) => {
  release = resolve;
});

class Limited {
  Echo = ({ text }) => text;
  Repeat = ({ times }) => 'x'.repeat(times);
  Climb = ({ tree }) => tree;
  Count = ({ items }) => items.length;
  Stall = () => released;
  Release = release;
  Buffered() {
    gc();
    gc();
    return Math.round(process.memoryUsage().arrayBuffers / 2 ** 20);
  }
}

process.on('disconnect', () => process.exit());
process.on('message', async ({ transport, binding: options, throttling = {}, maxItemsInObjectGraph }: HostRequest) => {
  const behaviors = [wcf.serviceThrottling(throttling), wcf.dataContractSerializer({ maxItemsInObjectGraph })];
  const host = new wcf.ServiceHost(Limited, { behaviors });
  const binding = TRANSPORTS[transport](options);
  const endpoint = host.addEndpoint(ILimited, binding, `${binding.scheme}://127.0.0.1:0/Limited`);
  await host.open();
  process.send(endpoint.address);
});
