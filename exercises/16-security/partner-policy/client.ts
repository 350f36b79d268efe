import { createChannel } from 'wcf-workshop';
import { IBeans } from './contract.ts';
import { publishedCertificate } from './published.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const userName = await ask('User name?', 'acme');
  const password = await ask('Password?', 'roadrunner');
  const kilograms = Number(await ask('Kilograms?', '40'));

  throw new Error('The call is not written yet.');
}
