import { inspect } from 'node:util';
import { connect } from 'amqplib';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { observeServiceErrors, transactionScope } from '../../shared/runtime/index.ts';
import { useDataFolder } from '../runtime/queues/data-folder.ts';
import { postOffice } from '../runtime/queues/post-office.ts';
import { queueSuite } from '../runtime/queues/suite/index.ts';
import { lacks } from './harness/index.ts';
import { type Broker, startBroker } from './harness/rabbitmq.ts';

describe.skipIf(lacks('rabbitmq'))('netMsmqBinding on RabbitMQ', () => {
  let broker: Broker;
  beforeAll(async () => {
    broker = await startBroker();
  });
  afterAll(() => broker?.[Symbol.asyncDispose]());

  queueSuite(() => broker.url);

  test('a wrong password is refused, and not repeated', async () => {
    const office = postOffice(Object.assign(new URL(broker.url), { password: 'hunter2' }).href);
    for (const error of [
      await office.post('a').catch((thrown) => thrown),
      await office.serve().catch((thrown) => thrown),
    ]) {
      expect(error).toMatchObject({ name: 'MessageSecurityException' });
      expect(inspect(error)).not.toContain('hunter2');
    }
  });

  test('one transaction cannot span two stores', async () => {
    useDataFolder();
    const [remote, local] = [postOffice(broker.url), postOffice(undefined)];
    await expect(transactionScope(() => remote.post('a').then(() => local.post('b')))).rejects.toThrow('same broker');
    expect([await remote.length(), await local.length()]).toEqual([0, 0]);
  });

  test('a message in a newer format is reported, and stays in its queue', async () => {
    const office = postOffice(broker.url);
    const queue = new URL(office.address).pathname.slice(1);
    const connection = await connect(broker.url);
    onTestFinished(() => connection.close());
    const channel = await connection.createChannel();
    await channel.assertQueue(queue, { durable: true });
    channel.sendToQueue(queue, Buffer.from('from the future'), { headers: { 'wcf-format': 2 } });
    const reported = new Promise((resolve) =>
      onTestFinished(observeServiceErrors(({ error }) => resolve(error.message))),
    );
    const { host } = await office.serve();
    expect(await reported).toContain('in format 2');
    await host.close();
    await expect.poll(() => office.length(), { timeout: 60_000 }).toBe(1);
  });

  test('confirmed messages outlive kill -9 of the broker, and a host and a client both find it again', async () => {
    const [stored, served] = [postOffice(broker.url), postOffice(broker.url)];
    const service = await served.serve();
    const client = served.client();
    await client.open();
    await stored.post('a');
    await transactionScope(() => stored.post('b', 'c'));
    await broker.crashAndRestart();
    await client.Post({ text: 'again' });
    expect(await service.seen(1)).toEqual(['again']);
    expect(await (await stored.serve()).seen(3)).toEqual(['a', 'b', 'c']);
  });
});
