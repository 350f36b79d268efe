import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { INoticeBoard } from './contract.ts';

export async function runClient(): Promise<void> {
  await using client = createChannel(
    INoticeBoard,
    basicHttpBinding(),
    'http://localhost:8000/Board',
  );
  console.log((await client.GetCategories()).join(', '));
  console.log((await client.GetCategories()).join(', '));
}
