import { expect } from 'vitest';
import { basicHttpBinding, netTcpBinding } from 'wcf-workshop';
import { check, connect, guard, hostService } from 'wcf-workshop/testing';
import { ITickets } from './contract.ts';
import { Tickets } from './service.ts';

check('tickets count up across clients, on any binding', 2, async () => {
  for (const binding of [netTcpBinding(), basicHttpBinding()]) {
    const { address } = await hostService(Tickets, ITickets, binding);
    const take = (): Promise<number> => connect(ITickets, binding, address).TakeTicket();
    expect([await take(), await take(), await take()], `three clients' tickets on ${binding.name}`).toEqual([1, 2, 3]);
  }
});

check('the counter calls the tickets that others took', 2, async () => {
  const { address, client: counter } = await hostService(Tickets, ITickets, netTcpBinding());
  await connect(ITickets, netTcpBinding(), address).TakeTicket();
  await connect(ITickets, netTcpBinding(), address).TakeTicket();
  const called = [await counter.CallNext(), await counter.CallNext(), await counter.CallNext()];
  expect(called, 'three calls of CallNext, with two customers waiting').toEqual([1, 2, 0]);
});

guard('each host has its own run of numbers', async () => {
  const meat = await hostService(Tickets, ITickets, netTcpBinding());
  const cheese = await hostService(Tickets, ITickets, netTcpBinding());
  await meat.client.TakeTicket();
  expect(await cheese.client.TakeTicket(), 'the first ticket of a second host').toBe(1);
});
