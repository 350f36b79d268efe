import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IDocumentStore } from './contract.ts';
import { sendTicket } from './ticket.ts';

const base = 'http://localhost:8000/Documents';

export async function runClient(): Promise<void> {
  await using text = createChannel(
    IDocumentStore,
    basicHttpBinding(),
    base,
  );
  await using mtom = createChannel(
    IDocumentStore,
    basicHttpBinding({ messageEncoding: 'mtom' }),
    `${base}/mtom`,
    { behaviors: [sendTicket] },
  );

  // These bytes stand in for a scanned page.
  const Content = Uint8Array.from({ length: 30_000 }, (_, at) => at % 256);
  const lease = { Name: 'lease.pdf', Author: 'Ada', Content };

  const first = await text.Upload(lease);
  console.log(`Uploaded as text: ${first.Size} bytes`);
  const second = await mtom.Upload(lease);
  console.log(`Uploaded as MTOM: ${second.Size} bytes`);

  const copy = await mtom.Download({ Name: 'lease.pdf' });
  const isIntact = Buffer.compare(copy.Content, Content) === 0;
  console.log(`Downloaded ${copy.Author}'s lease.pdf, intact: ${isIntact}`);
}
