import { type Client, createChannel, netTcpBinding } from 'wcf-workshop';
import { IAuction } from './contract.ts';

function join(name: string): Client<typeof IAuction> {
  const address = 'net.tcp://localhost:8080/Auction';
  return createChannel(IAuction, netTcpBinding(), address, {
    callback: {
      OnBid({ lot, amount }) {
        console.log(`${name} hears: ${amount} for the ${lot}`);
      },
    },
  });
}

export async function runClient(): Promise<void> {
  await using amir = join('Amir');
  await using bea = join('Bea');
  await amir.Watch({ lot: 'clock' });
  await bea.Watch({ lot: 'clock' });
  await bea.Watch({ lot: 'vase' });
  await amir.Bid({ lot: 'clock', amount: 40 });
  await amir.Bid({ lot: 'vase', amount: 15 });
  const count = await bea.CountWatchers({ lot: 'clock' });
  console.log(`${count} are watching the clock.`);
}
