import { createChannel, netHttpBinding } from 'wcf-workshop';
import { ILift } from './contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const wanted = Number(await ask('Floor?', '3'));
  throw new Error('The panel is not written yet.');
}
