import { expect } from 'vitest';
import {
  type Args,
  DateTime,
  type OperationContext,
  ServiceHost,
  WebFaultException,
  webHttpBinding,
  webOperationContext,
} from 'wcf-workshop';
import { check, closeAfterCheck, errorFrom, recordMessages } from 'wcf-workshop/testing';
import { enter } from './client.ts';
import { IRaces, type Ticket } from './contract.ts';

type Request = Args<typeof IRaces, 'Enter'>;

const born = new Date('1990-05-17T00:00:00Z');
const ticket = (Bib: number, start = '2027-01-01T10:00:00Z'): Ticket => ({ Bib, Start: DateTime.parse(start) });

/** Opens a service that answers in this way. Gives the requests that reach it. */
async function openRaces(answer: (request: Request) => Ticket): Promise<Request[]> {
  const requests: Request[] = [];
  const { all } = recordMessages();
  const Enter = (request: Request, context: OperationContext): Ticket => {
    // Each check has a new host, so fetch must not keep its connection to this one.
    webOperationContext(context).outgoingResponse.headers.Connection = 'close';
    if (all.every(({ side }) => side === 'service')) requests.push(request);
    else throw new Error('The call went through a channel. Use fetch.');
    return answer(request);
  };
  const host = closeAfterCheck(new ServiceHost({ Enter }));
  host.addEndpoint(IRaces, webHttpBinding(), 'http://localhost:8000/Races');
  await host.open();
  return requests;
}

check('the service gets the runner, the date of birth and the distance', 3, async () => {
  const requests = await openRaces(() => ticket(1));
  for (const [runner, birthday, distance] of [
    ['Ada', '1990-05-17T00:00:00Z', 'Ten'],
    ['Zoë "Zip" Li', '1958-11-02T00:00:00Z', 'Half'],
    ['Bo', '2011-01-31T00:00:00Z', 'Five'],
  ] as const) {
    await enter('Lakeside', runner, new Date(birthday), distance);
    const got = requests.pop();
    expect(got && { ...got, born: got.born.toDate() }, 'what the service got').toEqual({
      race: 'Lakeside',
      runner,
      born: new Date(birthday),
      distance,
    });
  }
});

check('enter gives the bib and the start time', 3, async () => {
  const tickets = [
    ticket(41, '2027-04-11T07:30:00Z'),
    ticket(7, '2027-06-01T18:00:00+02:00'),
    ticket(8, '2027-06-02T08:15:00-05:00'),
  ];
  const requests = await openRaces(() => tickets[requests.length - 1] as Ticket);
  for (const { Bib, Start } of tickets) {
    expect(await enter('Lakeside', 'Ada', born, 'Ten'), `the entry, for a start at ${Start}`).toEqual({
      bib: Bib,
      start: Start.toDate(),
    });
  }
});

check("409 gives 'full', and any other failure an error with its status", 2, async () => {
  await openRaces(({ race }) => {
    throw new WebFaultException({ Packed: 409, Unknown: 404 }[race] ?? 503);
  });
  expect(await enter('Packed', 'Ada', born, 'Ten'), 'the result of a 409').toBe('full');
  for (const [race, status] of Object.entries({ Unknown: '404', Busy: '503' })) {
    const error = await errorFrom(enter(race, 'Ada', born, 'Ten'), `A call that is answered with ${status}`);
    expect(error.message, "the error's message").toContain(status);
  }
});

check("a race's name may have any character", 1, async () => {
  const requests = await openRaces(() => ticket(1));
  for (const race of ['Hill & Dale 5/10 #2', 'Who dares? 100%']) {
    await enter(race, 'Ada', born, 'Ten');
    expect(requests.pop()?.race, 'the race that the service got').toBe(race);
  }
});
