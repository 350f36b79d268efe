import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { ITextService } from './contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const text = await ask('Text?', 'one ripe banana');
  const pattern = await ask('Pattern?', 'ana');

  await using client = createChannel(
    ITextService,
    basicHttpBinding(),
    'http://localhost:8000/Text',
  );
  const words = await client.CountWords({ text });
  console.log(`Words: ${words}`);
  const count = await client.CountOccurrences({ text, pattern });
  console.log(`Occurrences: ${count}`);
}
