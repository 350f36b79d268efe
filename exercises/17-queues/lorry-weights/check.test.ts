import { expect } from 'vitest';
import { int, netMsmqBinding, operation, queueLength, ServiceHost, serviceContract, string } from 'wcf-workshop';
import { answering, captureOutput, check, closeAfterCheck, connect, until } from 'wcf-workshop/testing';
import { runClient } from './client.ts';
import { IWeights } from './contract.ts';
import { startHost } from './host.ts';

const queue = 'net.msmq://localhost/private/weights';

/** What the other side has, so that the host and the client are judged apart. */
const IQueued = serviceContract('IWeights', {
  Submit: operation({ params: { lorry: string, kg: int }, isOneWay: true }),
});

const served = (): Promise<boolean> => until(async () => (await queueLength(queue)) === 0, 'the queue to empty');

check('the contract can travel by a queue', 1, async () => {
  await connect(IWeights, netMsmqBinding(), queue).Submit({ lorry: 'M-1', kg: 5 });
  expect(await queueLength(queue), 'the number of queued messages').toBe(1);
});

check('the host records the weights that waited in private/weights', 2, async () => {
  const scales = connect(IQueued, netMsmqBinding(), queue);
  await scales.Submit({ lorry: 'M-2', kg: 40 });
  await scales.Submit({ lorry: 'K-9', kg: 7310 });
  const lines = await captureOutput(async () => {
    const host = closeAfterCheck(await startHost());
    const addresses = host.endpoints.map(({ address }) => address.toLowerCase().replace(/\/$/, ''));
    expect(addresses, "the addresses of the host's endpoints").toContain(queue);
    await served();
  });
  const recorded = lines.filter((line) => line.startsWith('Billing:'));
  expect(recorded, 'what the service prints').toEqual(['Billing: M-2 weighs 40 kg', 'Billing: K-9 weighs 7310 kg']);
});

check('with no host running, the client queues its weight and says so', 2, async () => {
  for (const [lorry, kg] of [
    ['A-3', '88'],
    ['B-41', '90210'],
  ] as const) {
    const lines = await captureOutput(() => runClient(answering(lorry, kg)));
    expect(lines, 'what the client prints').toContain(`Queued ${kg} kg for ${lorry}`);
  }
  expect(await queueLength(queue), `the number of messages in ${queue} after two runs`).toBe(2);

  const weights: unknown[] = [];
  const host = closeAfterCheck(
    new ServiceHost(
      class OtherBilling {
        Submit(weight: unknown): void {
          weights.push(weight);
        }
      },
    ),
  );
  host.addEndpoint(IQueued, netMsmqBinding(), queue);
  await host.open();
  await served();
  expect(weights, 'the weights that were queued').toEqual([
    { lorry: 'A-3', kg: 88 },
    { lorry: 'B-41', kg: 90210 },
  ]);
});
