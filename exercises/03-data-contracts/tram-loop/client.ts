import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { ITramMap, type Stop } from './contract.ts';

/** Rides to the end of the line, or once around it. */
export function ride(first: Stop): Stop[] {
  const stops: Stop[] = [];
  let stop: Stop | null = first;
  while (stop && !stops.includes(stop)) {
    stops.push(stop);
    stop = stop.Next;
  }
  return stops;
}

export async function runClient(): Promise<void> {
  await using client = createChannel(
    ITramMap,
    basicHttpBinding(),
    'http://localhost:8000/Trams',
  );
  for (const line of [1, 2]) {
    const stops = ride(await client.GetFirstStop({ line }));
    const names = stops.map((stop) => stop.Name).join(', ');
    const zones = new Set(stops.map((stop) => stop.Zone));
    console.log(`Line ${line}: ${names} (zone objects: ${zones.size})`);
  }
}
