import { createChannel, netTcpBinding } from 'wcf-workshop';
import { ITickets } from './contract.ts';

const address = 'net.tcp://localhost:8080/Deli';

export async function runClient(): Promise<void> {
  for (const name of ['Ann', 'Ben', 'Cat']) {
    await using phone = createChannel(ITickets, netTcpBinding(), address);
    console.log(`${name} has ticket ${await phone.TakeTicket()}`);
  }
  await using counter = createChannel(ITickets, netTcpBinding(), address);
  console.log(`Now serving: ${await counter.CallNext()}`);
}
