import { expect } from 'vitest';
import { FaultException, isFault } from 'wcf-workshop';
import { check, errorFrom, guard, hostService } from 'wcf-workshop/testing';
import { IBoxOffice, SeatTaken } from './contract.ts';
import { BoxOffice } from './service.ts';

async function book(seat: string): Promise<string> {
  const { client } = await hostService(BoxOffice, IBoxOffice);
  return client.Book({ seat });
}

async function faultFor(seat: string, reason: string): Promise<FaultException> {
  const error = await errorFrom(book(seat), `Booking ${seat}`);
  if (!(error instanceof FaultException)) throw error;
  expect(error.reason, `the reason that the client hears for ${seat}`).toBe(reason);
  return error;
}

async function expectTaken(Seat: string, Alternative: string): Promise<void> {
  const fault = await faultFor(Seat, `Seat ${Seat} is taken.`);
  if (!isFault(fault, SeatTaken)) expect.unreachable(`The fault for ${Seat} has no detail of the type SeatTaken.`);
  expect(fault.detail, `the detail of the fault for ${Seat}`).toEqual({ Seat, Alternative });
}

check('an unknown seat is a fault with the code NoSuchSeat', 2, async () => {
  for (const seat of ['Z9', 'A4']) {
    const { code } = await faultFor(seat, `There is no seat ${seat}.`);
    expect(code.name, `the code of the fault for ${seat}`).toBe('NoSuchSeat');
  }
});

check('a taken seat is a SeatTaken fault that offers the first free one', 3, async () => {
  await expectTaken('B2', 'A2');
  await book('A2');
  await expectTaken('A2', 'A3');
});

guard('a free seat can still be booked', async () => {
  expect(await book('B3'), 'the answer to booking B3').toBe('Seat B3 is yours.');
});
