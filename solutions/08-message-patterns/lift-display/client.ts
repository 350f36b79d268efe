import {
  type CallbackOf,
  createChannel,
  netHttpBinding,
} from 'wcf-workshop';
import { ILift } from './contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const wanted = Number(await ask('Floor?', '3'));

  let arrive = (): void => {};
  const arrived = new Promise<void>((resolve) => {
    arrive = resolve;
  });
  const callback: CallbackOf<typeof ILift> = {
    IsDoorClear: () => true,
    Passing: ({ floor }) => console.log(`Passing ${floor}`),
    DoorsOpened({ atFloor }) {
      console.log(`Doors open at ${atFloor}`);
      arrive();
    },
  };

  await using lift = createChannel(
    ILift,
    netHttpBinding(),
    'http://localhost:8000/Lift',
    { callback },
  );
  await lift.GoTo({ floor: wanted });
  await arrived;
}
