// A program that opens a host for each request of its parent's, and answers with the address.
import * as wcf from '../../../shared/runtime/index.ts';
import { gate } from '../reliable/gate.ts';
import { BINDINGS, type HostRequest, ILimited } from './contract.ts';

let stalled = gate();
const hosts: wcf.ServiceHost[] = [];

class Limited {
  Echo = ({ text }) => text;
  Repeat = ({ times }) => 'x'.repeat(times);
  Climb = ({ tree }) => tree;
  Count = ({ items }) => items.length;
  Stall = () => stalled.opened;
  Release = () => stalled.open();
  Buffered() {
    gc();
    gc();
    return Math.round(process.memoryUsage().arrayBuffers / 2 ** 20);
  }
}

process.on('disconnect', () => process.exit());
process.on(
  'message',
  async ({ transport, binding: options, throttling = {}, maxItemsInObjectGraph, isAlone }: HostRequest) => {
    if (isAlone) {
      for (const earlier of hosts.splice(0)) earlier.abort();
      stalled.open();
      stalled = gate();
    }
    const behaviors = [wcf.serviceThrottling(throttling), wcf.dataContractSerializer({ maxItemsInObjectGraph })];
    const host = new wcf.ServiceHost(Limited, { behaviors });
    const binding = BINDINGS[transport](options);
    const endpoint = host.addEndpoint(ILimited, binding, `${binding.scheme}://127.0.0.1:0/Limited`);
    hosts.push(host);
    await host.open();
    process.send(endpoint.address);
  },
);
