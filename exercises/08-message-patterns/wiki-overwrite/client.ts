import { createChannel, netTcpBinding } from 'wcf-workshop';
import { IWiki } from './contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const address = 'net.tcp://localhost:8080/Wiki';
  await using wiki = createChannel(IWiki, netTcpBinding(), address, {
    callback: {
      async ConfirmReplace({ oldText }) {
        return /^y/i.test(await ask(`Replace "${oldText}"?`, 'yes'));
      },
    },
  });
  await wiki.Save({ title: 'Lunch', text: 'Soup at noon' });
  await wiki.Save({ title: 'Lunch', text: 'Pizza at one' });
  console.log(`The page says: ${await wiki.Read({ title: 'Lunch' })}`);
}
