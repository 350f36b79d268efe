import { expect, vi } from 'vitest';
import { FaultException, type OperationContext, observeMessages } from 'wcf-workshop';
import { afterCheck, check, errorFrom, eventually, hostService, Inbox, until } from 'wcf-workshop/testing';
import { findTown } from './client.ts';
import { IPostcodes } from './contract.ts';

interface Request {
  postcode: string;
  signal: AbortSignal;
  answer(town: string): void;
  fail(fault: FaultException): void;
}

/** A service that answers only when the check says so. */
async function heldService() {
  const requests = new Inbox<Request>('every service to be asked before any has answered');
  const GetTown = ({ postcode }: { postcode: string }, { signal }: OperationContext) =>
    new Promise<string>((answer, fail) => requests.put({ postcode, signal, answer, fail }));
  const { host, address } = await hostService({ GetTown }, IPostcodes);
  afterCheck(() => host.abort());
  return { address, requests };
}

/** Starts findTown on several services, and waits until each has its request. */
async function race(postcode: string, count: number, others: string[] = []) {
  const services = await Promise.all(Array.from({ length: count }, heldService));
  const found = findTown(postcode, [...others, ...services.map(({ address }) => address)]);
  const tooSoon = found.then(() => expect.unreachable('findTown returned before any service had answered.'));
  const requests = await Promise.race([Promise.all(services.map((service) => service.requests.next())), tooSoon]);
  return { requests, town: () => eventually(found, 'the end of findTown while the slow services were still busy') };
}

check('all the services are asked at once, and the first answer wins', 2, async () => {
  for (const [postcode, count, winner, name] of [
    ['1201', 3, 2, 'Geneva'],
    ['4051', 2, 0, 'Basel'],
  ] as const) {
    const { requests, town } = await race(postcode, count);
    for (const request of requests) expect(request.postcode, 'the postcode that a service got').toBe(postcode);
    requests[winner].answer(name);
    expect(await town(), 'the town').toBe(name);
  }
});

check('the calls that lost are cancelled', 2, async () => {
  // The answer must be what cancels them, so no signal runs out of time here.
  const timeout = vi.spyOn(AbortSignal, 'timeout').mockReturnValue(new AbortController().signal);
  afterCheck(() => timeout.mockRestore());
  const { requests, town } = await race('6003', 3);
  const [first, second, third] = requests;
  second.answer('Lucerne');
  await town();
  await until(() => first.signal.aborted && third.signal.aborted, 'the cancelling of the two slower calls');
});

check('a service that fails is ignored, unless all of them do', 2, async () => {
  const faults = new Inbox('the client to receive the fault');
  afterCheck(observeMessages(({ side, direction }) => side === 'client' && direction === 'received' && faults.put()));
  const some = await race('7000', 2, ['http://localhost:8999/NobodyHome']);
  some.requests[0].fail(new FaultException('This service is closed today.'));
  await faults.next();
  some.requests[1].answer('Chur');
  expect(await some.town(), 'the town').toBe('Chur');

  const all = await race('7000', 2);
  for (const request of all.requests) request.fail(new FaultException('This service is closed today.'));
  const error = await errorFrom(all.town(), 'findTown, with every service failing,');
  if (error.message.includes('waited in vain')) throw error;
});
