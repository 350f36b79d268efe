import { expect } from 'vitest';
import { answering, captureOutput, check, closeAfterCheck, recordMessages } from 'wcf-workshop/testing';
import { runClient } from './client.ts';
import { startHost } from './host.ts';
import * as proxy from './proxy.ts';

check("proxy.ts fits today's service, in every name", 3, async () => {
  closeAfterCheck(await startHost());
  const operations = proxy.IFares.operations.map(({ name }) => name);
  expect(operations, 'the operations that proxy.ts knows').toEqual(['QuoteFare']);
  const fare = await closeAfterCheck(proxy.createFaresClient()).QuoteFare({ kilometres: 10, passengers: 3 });
  expect(fare, 'the fare for 10 km and 3 passengers').toEqual({ TotalEuros: 21, Minutes: 20 });
});

check("runClient prints the service's fare for the distance and the passengers", 4, async () => {
  closeAfterCheck(await startHost());
  const { requests } = recordMessages();
  const printedFor = (...answers: string[]): Promise<string[]> => captureOutput(() => runClient(answering(...answers)));
  expect(await printedFor('12', '2'), 'what was printed').toEqual(['12 km for 2: 21 euros']);
  expect(await printedFor('30', '4'), 'what was printed').toEqual(['30 km for 4: 43 euros']);
  expect(await printedFor('1', '1'), 'what was printed').toEqual(['1 km for 1: 8 euros']);
  expect(requests.length, 'the requests that the service got').toBeGreaterThanOrEqual(3);
});
