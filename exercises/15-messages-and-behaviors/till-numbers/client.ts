import {
  basicHttpBinding,
  createChannel,
  messageInspector,
} from 'wcf-workshop';
import { AnsweredTill, IPrices, Till } from './contract.ts';

const tillFour = messageInspector({
  beforeSendRequest: (request) => Till.write(request, 4),
  afterReceiveReply(reply) {
    console.log(`Answered till: ${AnsweredTill.read(reply) ?? 'none'}`);
  },
});

export async function runClient(): Promise<void> {
  await using client = createChannel(
    IPrices,
    basicHttpBinding(),
    'http://localhost:8300/Prices',
    { behaviors: [tillFour] },
  );
  console.log(`Bread: ${await client.GetCents({ item: 'bread' })} cents`);
}
