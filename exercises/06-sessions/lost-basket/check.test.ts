import { expect } from 'vitest';
import { basicHttpBinding } from 'wcf-workshop';
import {
  answering,
  captureOutput,
  check,
  closeAfterCheck,
  connect,
  errorFrom,
  hostService,
  recordMessages,
} from 'wcf-workshop/testing';
import { runClient } from './client.ts';
import { IBasket } from './contract.ts';
import { startHost } from './host.ts';
import { Basket } from './service.ts';

const address = 'http://localhost:8000/Basket';

check('the contract refuses a binding without sessions', 2, async () => {
  const error = await errorFrom(
    hostService(Basket, IBasket, basicHttpBinding()),
    'Hosting IBasket on basicHttpBinding',
  );
  expect(error.message, 'the reason for the refusal').toContain('requires a session');
});

check('the host keeps a basket for each shopper, over HTTP', 2, async () => {
  const { endpoints } = closeAfterCheck(await startHost());
  expect(
    endpoints.map((endpoint) => endpoint.address),
    "the host's addresses",
  ).toContain(address);
  // More than one binding can keep a session over HTTP, so the shoppers use whichever the host has.
  const [{ binding }] = endpoints.filter((endpoint) => endpoint.address === address);
  const [ann, ben] = [connect(IBasket, binding, address), connect(IBasket, binding, address)];
  await ann.Add({ title: 'Dracula' });
  await ben.Add({ title: 'Ivanhoe' });
  await ann.Add({ title: 'Kim' });
  expect(await ann.GetTitles(), "the first shopper's basket").toEqual(['Dracula', 'Kim']);
  expect(await ben.GetTitles(), "the second shopper's basket").toEqual(['Ivanhoe']);
});

check('the client gets back the books that it added', 2, async () => {
  closeAfterCheck(await startHost());
  const { replies } = recordMessages();
  for (const titles of [
    ['Heidi', 'Walden'],
    ['Nana', 'Candide'],
  ]) {
    const lines = await captureOutput(() => runClient(answering(...titles)));
    expect(lines, 'what the client prints').toContain(`In the basket: ${titles.join(', ')}`);
  }
  expect(
    replies.some(({ xml }) => xml.includes('Candide')),
    'whether the titles came from the service',
  ).toBe(true);
});
