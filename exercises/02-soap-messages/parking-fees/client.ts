import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IParking } from './contract.ts';

export async function runClient(): Promise<void> {
  await using client = createChannel(
    IParking,
    basicHttpBinding(),
    'http://localhost:8000/Parking',
  );
  const visitor = await client.VisitorFee({ minutes: 90 });
  const resident = await client.ResidentFee({
    minutes: 90,
    permit: 'R-204',
  });
  console.log(`A visitor pays ${visitor}, and a resident ${resident}.`);
}
