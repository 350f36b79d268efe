// A sender or a service for a test to kill. It prints a line for each message that it has sent or been given.
import { writeSync } from 'node:fs';
import { createChannel, netMsmqBinding, ServiceHost, transactionScope } from '../../../shared/runtime/index.ts';
import { ILetters } from './letters.ts';

const [role, address = '', broker] = process.argv.slice(2);
const binding = netMsmqBinding({ broker });
const say = (text: string) => writeSync(1, `${text}\n`);

if (role === 'service') {
  class Stuck {
    async Post({ text }: { text: string }) {
      say(text);
      if (text === 'stuck') await new Promise(() => setInterval(() => {}, 1000));
    }
  }
  const host = new ServiceHost(Stuck);
  host.addEndpoint(ILetters, binding, address);
  await host.open();
} else {
  // Each round is one message by itself, then three in a transaction.
  const client = createChannel(ILetters, binding, address);
  for (let next = 0; ; next += 4) {
    await client.Post({ text: String(next) });
    say(String(next));
    await transactionScope(async () => {
      for (const step of [1, 2, 3]) await client.Post({ text: String(next + step) });
    });
    say(String(next + 3));
  }
}
