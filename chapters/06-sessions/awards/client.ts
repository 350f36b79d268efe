import { createChannel, wsHttpBinding } from 'wcf-workshop';
import { IAwardService, type Person } from './contract.ts';

const people: Person[] = [
  { Name: 'Jim', Mark: 46 },
  { Name: 'Mike', Mark: 73 },
  { Name: 'Stefan', Mark: 92 },
  { Name: 'Arthur', Mark: 24 },
];

export async function runClient(): Promise<void> {
  await using client = createChannel(
    IAwardService,
    wsHttpBinding({ reliableSession: { enabled: true } }),
    'http://localhost:8000/Awards',
  );
  await client.SetPassMark({ passMark: 70 });
  const awarded = await client.GetAwardedPeople({ peopleToTest: people });
  printPeople('People:', people);
  printPeople('Awarded people:', awarded);
}

function printPeople(title: string, list: Person[]): void {
  console.log(title);
  for (const { Name, Mark } of list) console.log(`${Name}, mark: ${Mark}`);
}
