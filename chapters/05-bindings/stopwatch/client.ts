import { createChannel } from 'wcf-workshop';
import { IEcho, type Reading } from './contract.ts';
import { endpoints } from './endpoints.ts';
import { bytesOf, type Call, callsPerSecond } from './measure.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const readings = await askReadings(ask);
  const clients = endpoints.map(([binding, address]) =>
    createChannel(IEcho, binding, address),
  );
  const calls = clients.map((client) => () => client.Echo({ readings }));
  try {
    await printSizes(calls);
    await printRates(calls);
  } finally {
    for (const client of clients) await client[Symbol.asyncDispose]();
  }
}

async function printSizes(calls: Call[]): Promise<void> {
  console.log(`\n${'Bytes, both ways'.padEnd(20)}  first call   next call`);
  for (const [index, call] of calls.entries()) {
    printRow(index, await bytesOf(call), await bytesOf(call));
  }
}

async function printRates(calls: Call[]): Promise<void> {
  console.log('\nCalls per second');
  const rates = await callsPerSecond(calls);
  for (const [index, rate] of rates.entries()) printRow(index, rate);
}

function printRow(index: number, ...figures: number[]): void {
  const name = endpoints[index]?.[0].name ?? '';
  const cells = figures.map((figure) => String(figure).padStart(12));
  console.log(name.padEnd(20) + cells.join(''));
}

async function askReadings(ask: Ask): Promise<Reading[]> {
  const length = Number(await ask('Readings in each message?', '1'));
  if (Number.isInteger(length) && length >= 0 && length <= 10_000) {
    return Array.from({ length }, (_, index) => ({
      Sensor: `room-${index + 1}`,
      Celsius: 21.5,
    }));
  }
  console.log('Give a whole number from 0 to 10000.');
  return askReadings(ask);
}
