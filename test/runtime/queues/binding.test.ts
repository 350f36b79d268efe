import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { inspect } from 'node:util';
import { beforeEach, expect, test } from 'vitest';
import {
  createChannel,
  netMsmqBinding,
  operation,
  parseConfig,
  ServiceHost,
  serviceContract,
} from '../../../shared/runtime/index.ts';
import { useDataFolder } from './data-folder.ts';
import { ILetters } from './letters.ts';
import { postOffice } from './post-office.ts';

beforeEach(useDataFolder);

const appConfig = (address: string, attributes: string, more = '') =>
  parseConfig(`<configuration>${more}<system.serviceModel>
    <bindings><netMsmqBinding><binding ${attributes}><security mode="None"/></binding></netMsmqBinding></bindings>
    <services><service name="Failing">
      <endpoint address="${address}" binding="netMsmqBinding" contract="ILetters"/>
    </service></services>
    <client><endpoint address="${address}" binding="netMsmqBinding" contract="ILetters"/></client>
  </system.serviceModel></configuration>`);

test('a two-way operation is refused', () => {
  const IAsk = serviceContract('IAsk', { Ask: operation() });
  expect(() => createChannel(IAsk, netMsmqBinding(), 'net.msmq://localhost/private/a')).toThrow('Make it one-way');
});

test.each([
  ['net.msmq://localhost/private/', 'names no queue'],
  ['net.msmq://localhost/private$/orders', 'has the $'],
  ['net.msmq://localhost/private/orders;posion', 'The only one is ;poison'],
  [`net.msmq://localhost/${'q'.repeat(125)}`, 'too long'],
  ['net.msmq://elsewhere.invalid/private/orders', 'another machine'],
])('the address %s is refused', async (address, reason) => {
  const office = postOffice(undefined);
  await expect(office.client({}, address).Post({ text: 'a' })).rejects.toThrow(reason);
  await expect(office.serve({}, undefined, address)).rejects.toThrow(reason);
});

test.each([
  [{ receiveRetryCount: -1 }, 'receiveRetryCount cannot be -1'],
  [{ retryCycleDelay: 'soon' }, "retryCycleDelay cannot be 'soon'"],
  [{ receiveErrorHandling: 'Move' as never }, "Choose from 'fault', 'drop', 'reject', 'move'"],
  [{ deadLetterQueue: 'custom' as const }, 'go together'],
  [{ security: { mode: 'transport' } }, 'transport'],
])('the options %j are refused', (options, reason) => {
  expect(() => netMsmqBinding(options)).toThrow(reason);
});

test('a config file sets the retries and what follows them', async () => {
  const office = postOffice(undefined);
  const retries = 'receiveRetryCount="1" maxRetryCycles="1" retryCycleDelay="00:00:00.01"';
  const config = appConfig(office.address, `${retries} receiveErrorHandling="Move" exactlyOnce="true"`);
  expect(config.problems).toEqual([]);
  let attempts = 0;
  class Failing {
    static contracts = [ILetters];
    Post() {
      throw new Error(`Attempt ${++attempts} failed.`);
    }
  }
  await using host = new ServiceHost(Failing, { config });
  await host.open();
  await using client = createChannel(ILetters, config);
  await client.Post({ text: 'a' });
  const poison = await office.serve({}, undefined, `${office.address};poison`);
  await poison.seen(1);
  expect(poison.attempts[0]?.deliveryFailure).toBe('Attempt 4 failed.');
});

test("a config file chooses the broker, whose password is in no error and no binding's printout", async () => {
  await using server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const place = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const broker = `amqp://clerk:hunter2@${place}`;
  const strings = `<connectionStrings><add name="QueueBroker" connectionString="${broker}"/></connectionStrings>`;
  const client = createChannel(ILetters, appConfig('net.msmq://localhost/private/a', '', strings));
  const error = await client.Post({ text: 'a' }).catch((thrown) => thrown);
  expect(String(error)).toContain(`EndpointNotFoundException: Cannot connect to the broker at amqp://${place}`);
  expect(inspect([error, netMsmqBinding({ broker })], { depth: 9 })).not.toContain('hunter2');
});

test.each(['clerk:hunter2@localhost', 'amqp://clerk:12/hunter2@localhost', 'http://clerk:hunter2@localhost'])(
  'the broker %s is refused without being repeated',
  (broker) => expect(() => netMsmqBinding({ broker })).toThrow(/^The broker is not an AMQP URL(?!.*hunter2)/),
);
