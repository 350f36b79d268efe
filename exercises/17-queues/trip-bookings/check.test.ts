import { expect, vi } from 'vitest';
import { queueLength } from 'wcf-workshop';
import { captureOutput, check, closeAfterCheck, errorFrom, until } from 'wcf-workshop/testing';
import { bookTrip } from './client.ts';
import { startHost } from './host.ts';

const oslo = { city: 'Oslo', nights: 3 };
const riga = { city: 'Riga', nights: 2 };
const bern = { city: 'Bern', nights: 7 };

async function queued(): Promise<{ flights: number; hotels: number }> {
  return {
    flights: await queueLength('net.msmq://localhost/private/flights'),
    hotels: await queueLength('net.msmq://localhost/private/hotels'),
  };
}

check('a trip that is paid for queues a flight and a hotel for each stop, in order', 1, async () => {
  const pay = vi.fn(async () => {});
  await bookTrip([oslo, riga, bern], pay);
  expect(pay.mock.calls.length, 'the number of payments').toBe(1);
  expect(await queued(), 'the messages in each queue').toEqual({ flights: 3, hotels: 3 });
  const lines = await captureOutput(async () => {
    closeAfterCheck(await startHost());
    await until(async () => Object.values(await queued()).every((count) => count === 0), 'the queues to empty');
  });
  expect(
    lines.filter((line) => line.includes('flight')),
    'the flights',
  ).toEqual(['Oslo', 'Riga', 'Bern'].map((city) => `Agency: a flight to ${city}`));
  expect(
    lines.filter((line) => line.includes('nights')),
    'the hotels',
  ).toEqual([oslo, riga, bern].map(({ city, nights }) => `Agency: ${nights} nights in ${city}`));
});

check('a declined card books nothing, and the caller gets its error', 2, async () => {
  const declined = bookTrip([riga, oslo], () => Promise.reject(new Error('No funds.')));
  expect((await errorFrom(declined, 'bookTrip with a declined card')).message, 'the error').toBe('No funds.');
  expect(await queued(), 'the messages in each queue').toEqual({ flights: 0, hotels: 0 });
});

check('a stop that does not fit the contract books nothing, and charges nothing', 2, async () => {
  for (const stops of [
    [oslo, { city: 'Rome', nights: 2.5 }, bern],
    [bern, riga, { city: 'Graz', nights: 2 ** 40 }],
  ]) {
    const pay = vi.fn(async () => {});
    const error = await errorFrom(bookTrip(stops, pay), 'bookTrip with a bad number of nights');
    expect(await queued(), 'the messages in each queue').toEqual({ flights: 0, hotels: 0 });
    expect(pay.mock.calls.length, 'the number of payments').toBe(0);
    expect(String(error), 'the error of the call that failed').toContain('SerializationException');
  }
});
