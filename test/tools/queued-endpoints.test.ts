import { EventEmitter, once } from 'node:events';
import { expect, test } from 'vitest';
import { parseConfig, ServiceHost, serviceMetadata } from '../../shared/runtime/index.ts';
import { generateConfig, importService, JsonProxy, loadMetadata } from '../../shared/tools/index.ts';
import { useDataFolder } from '../runtime/queues/data-folder.ts';
import { ILetters } from '../runtime/queues/letters.ts';

test('a client that knows only the WSDL reaches a queue and a UDP endpoint', async () => {
  useDataFolder();
  const letters = new EventEmitter();
  class Letters {
    static contracts = [ILetters];
    Post({ text }: { text: string }) {
      letters.emit('letter', text);
    }
  }
  await using host = new ServiceHost(Letters, {
    baseAddresses: ['net.msmq://localhost/private/letters', 'soap.udp://localhost:0/Letters'],
    behaviors: [serviceMetadata({ httpGetEnabled: true, httpGetUrl: 'http://localhost:0/Letters' })],
  });
  await host.open();

  const service = importService(await loadMetadata(host.metadataAddress ?? ''));
  const { endpoints, warnings } = service;
  expect(parseConfig(generateConfig(service)).problems).toEqual([]);
  expect(warnings).toEqual([]);
  expect(endpoints.map(({ name, binding }) => [name, binding?.name])).toEqual([
    ['NetMsmqBinding_ILetters', 'netMsmqBinding'],
    ['UdpBinding_ILetters', 'udpBinding'],
  ]);
  for (const endpoint of endpoints) {
    const proxy = new JsonProxy(endpoint, {});
    const arrival = once(letters, 'letter');
    for (const post of endpoint.contract.operations) await proxy.call(post, { text: endpoint.name });
    await proxy.close();
    expect(await arrival).toEqual([endpoint.name]);
  }
});
