import {
  basicHttpBinding,
  type Client,
  CommunicationException,
  createChannel,
  FaultException,
  isFault,
} from 'wcf-workshop';
import { IWholesaler, OutOfStock } from './contract.ts';

/** Gives the line to show on the screen. */
export async function placeOrder(
  client: Client<typeof IWholesaler>,
  item: string,
  packs: number,
): Promise<string> {
  try {
    return client.Order({ item, packs });
  } catch (error) {
    if (error instanceof CommunicationException) {
      return 'The wholesaler cannot be reached.';
    }
    if (error instanceof FaultException) {
      return `Refused: ${error.reason}`;
    }
    if (isFault(error, OutOfStock)) {
      return `Only ${error.detail.Available} left.`;
    }
    throw error;
  }
}

export async function runClient(): Promise<void> {
  await using client = createChannel(
    IWholesaler,
    basicHttpBinding(),
    'http://localhost:8600/Wholesaler',
  );
  for (const item of ['aspirin', 'insulin', 'leeches']) {
    console.log(await placeOrder(client, item, 20));
  }
}
