import { expect } from 'vitest';
import { basicHttpBinding } from 'wcf-workshop';
import { check, connect, errorFrom, guard, hostService, recordMessages } from 'wcf-workshop/testing';
import { placeOrder } from './client.ts';
import { IWholesaler } from './contract.ts';
import { Wholesaler } from './service.ts';

class SilentWholesaler {
  Order(): Promise<string> {
    return new Promise(() => {});
  }
}

check('OutOfStock gives the number that is left', 2, async () => {
  const { client } = await hostService(Wholesaler, IWholesaler);
  expect(await placeOrder(client, 'insulin', 20), 'the line for 20 of insulin').toBe('Only 3 left.');
  expect(await placeOrder(client, 'saline', 13), 'the line for 13 of saline').toBe('Only 12 left.');
});

check('any other fault gives its reason', 2, async () => {
  const { client } = await hostService(Wholesaler, IWholesaler);
  for (const item of ['leeches', 'snake oil']) {
    expect(await placeOrder(client, item, 1), `the line for ${item}`).toBe(`Refused: We do not sell ${item}.`);
  }
});

check('a timeout gives a warning, and the order is not sent again', 2, async () => {
  const { address } = await hostService(SilentWholesaler, IWholesaler);
  const client = connect(IWholesaler, basicHttpBinding({ sendTimeout: 100 }), address);
  const { all } = recordMessages();
  expect(await placeOrder(client, 'aspirin', 1), 'the line after a timeout').toBe(
    'No answer. Check before ordering again.',
  );
  const sent = all.filter(({ side, direction }) => side === 'client' && direction === 'sent');
  expect(sent.length, 'how often the order was sent').toBeLessThanOrEqual(1);
});

check('other communication errors say that the wholesaler cannot be reached', 2, async () => {
  const line = 'The wholesaler cannot be reached.';
  const nobody = connect(IWholesaler, basicHttpBinding(), 'http://localhost:8600/Wholesaler');
  expect(await placeOrder(nobody, 'aspirin', 1), 'the line when the host is down').toBe(line);

  const { client } = await hostService(Wholesaler, IWholesaler, basicHttpBinding({ maxReceivedMessageSize: 100 }));
  expect(await placeOrder(client, 'aspirin', 1), 'the line for a ProtocolException').toBe(line);
});

guard("a good order is sent once, and gives the service's answer", async () => {
  const { client } = await hostService(Wholesaler, IWholesaler);
  const { requests } = recordMessages();
  expect(await placeOrder(client, 'saline', 4), 'the line for 4 of saline').toBe('Ordered 4 of saline.');
  expect(requests.length, 'how often the order was sent').toBe(1);
});

guard('a bug in the screen is still thrown', async () => {
  const { client } = await hostService(Wholesaler, IWholesaler);
  const error = await errorFrom(placeOrder(client, 'aspirin', 1.5), 'Ordering 1.5 packs, which is no int,');
  expect(error.name, 'the error for 1.5 packs').toBe('SerializationException');
});
