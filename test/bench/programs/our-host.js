// Says its addresses. Then it answers each line of input with what the process holds, after collecting garbage.
import { createInterface } from 'node:readline';
import { ServiceHost, serviceMetadata, serviceThrottling } from 'wcf-workshop';
import { Bench, bindings, IBench } from './service.js';

const host = new ServiceHost(Bench, {
  baseAddresses: ['http://127.0.0.1:0/Bench', 'net.tcp://127.0.0.1:0/Bench'],
  behaviors: [serviceMetadata({ httpGetEnabled: true }), serviceThrottling({ maxConcurrentSessions: 2000 })],
});
const http = host.addEndpoint(IBench, bindings.http);
const tcp = host.addEndpoint(IBench, bindings.tcp);
await host.open();
console.log(JSON.stringify({ http: http.address, tcp: tcp.address }));

for await (const _ of createInterface({ input: process.stdin })) {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external, rss } = process.memoryUsage();
  console.log(JSON.stringify({ live: heapUsed + external, rss, handles: process.getActiveResourcesInfo().length }));
}
await host.close();
