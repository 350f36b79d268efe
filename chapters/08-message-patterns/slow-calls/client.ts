import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IKitchen } from './contract.ts';

export async function runClient(): Promise<void> {
  await using client = createChannel(
    IKitchen,
    basicHttpBinding(),
    'http://localhost:8000/Kitchen',
  );

  const soup = client.Cook({ dish: 'soup', milliseconds: 600 });
  const toast = client.Cook({ dish: 'toast', milliseconds: 400 });
  console.log('Both are ordered.');
  for (const answer of await Promise.all([soup, toast])) {
    console.log(answer);
  }

  const signal = AbortSignal.timeout(300);
  try {
    await client.Cook({ dish: 'roast', milliseconds: 50_000 }, { signal });
  } catch (error) {
    if (!signal.aborted) throw error;
    console.log('Gave up on the roast.');
  }
}
