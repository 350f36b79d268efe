import { parseXml } from 'wcf-workshop';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function findShelf(title: string): Promise<string> {
  throw new Error('findShelf is not written yet.');
}

export async function runClient(ask: Ask): Promise<void> {
  console.log(await findShelf(await ask('Title?', 'Dune')));
}
