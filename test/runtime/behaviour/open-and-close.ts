// Ends a client and a host in each order and manner, on every binding, and then must exit by itself.
import { createChannel, operation, ServiceHost, serviceContract } from 'wcf-workshop';
import { BINDINGS } from './bindings.ts';

const IPing = serviceContract('IPing', { Ping: operation() });

for (const row of BINDINGS) {
  for (const how of ['close', 'abort'] as const) {
    for (const first of ['client', 'host'] as const) {
      const host = new ServiceHost({ Ping() {} });
      const endpoint = host.addEndpoint(IPing, row.binding(), row.base());
      await host.open();
      const client = createChannel(IPing, row.binding({ closeTimeout: 1000 }), endpoint.address);
      await client.Ping();
      await { client, host }[first][how]();
      // A client that has lost its host may say so on closing.
      await Promise.resolve(client[how]()).catch(() => {});
      await host[how]();
      console.log(row.name, how, first);
    }
  }
}

setTimeout(() => {
  console.error('Still running because of:', process.getActiveResourcesInfo());
  process.exit(1);
}, 10_000).unref();
