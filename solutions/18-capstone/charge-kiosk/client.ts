import { createChannel, isFault, netTcpBinding } from 'wcf-workshop';
import { CardFault, ChargerFault, IKiosk } from './contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const chargerId = await ask('Charger?', 'A1');
  const card = await ask('Card?', 'K-1001');
  await using kiosk = createChannel(
    IKiosk,
    netTcpBinding(),
    'net.tcp://localhost:8080/Kiosk',
  );
  try {
    const ticket = await kiosk.StartCharge({ chargerId, card });
    const receipt = await kiosk.StopCharge({ ticket, wattHours: 10_000 });
    console.log(`Ticket ${ticket}: ${receipt.Amount}`);
  } catch (error) {
    if (isFault(error, ChargerFault)) {
      console.log(`${error.detail.ChargerId}: ${error.detail.Problem}`);
    } else if (isFault(error, CardFault)) {
      console.log(`${error.detail.Card}: refused`);
    } else {
      throw error;
    }
  }
}
