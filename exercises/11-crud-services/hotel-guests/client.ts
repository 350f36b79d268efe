import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IReception } from './contract.ts';

export async function runClient(): Promise<void> {
  await using client = createChannel(
    IReception,
    basicHttpBinding(),
    'http://localhost:8000/Hotel',
  );
  const show = async (name: string): Promise<void> => {
    const room = await client.FindRoom({ name });
    console.log(
      `${name} is ${room === null ? 'not here' : `in room ${room}`}`,
    );
  };
  await client.CheckIn({ name: 'Ada Byron', room: 12 });
  await show('Ada Byron');

  const name = "x' OR 'a'='a";
  console.log(`Checked out ${name}: ${await client.CheckOut({ name })}`);
  await show('Ada Byron');

  await client.CheckIn({ name: "Edna O'Brien", room: 14 });
  await show("Edna O'Brien");
}
