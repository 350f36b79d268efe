import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect } from 'vitest';
import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { afterCheck, check, closeAfterCheck, errorFrom, recordMessages } from 'wcf-workshop/testing';
import { findShelf } from './client.ts';
import { ICatalogue } from './contract.ts';

/** Opens a catalogue with these titles and shelves. */
async function openCatalogue(shelves: Record<string, string>): Promise<void> {
  class Catalogue {
    FindShelf({ title }: { title: string }): string {
      const shelf = shelves[title];
      if (shelf === undefined) throw new Error(`The service was asked for the title '${title}', and has no such book.`);
      return shelf;
    }
  }
  const host = closeAfterCheck(new ServiceHost(Catalogue));
  host.addEndpoint(ICatalogue, basicHttpBinding(), 'http://localhost:8400/Catalogue');
  await host.open();
}

/** Puts a bare web server in the catalogue's place. */
async function alwaysReply(status: number, body: string): Promise<void> {
  const server = createServer((_, response) => {
    response.writeHead(status, { 'Content-Type': 'text/xml; charset=utf-8', Connection: 'close' }).end(body);
  });
  afterCheck(() => server.close());
  await once(server.listen(8400, 'localhost'), 'listening');
}

async function expectShelves(shelves: Record<string, string>): Promise<void> {
  await openCatalogue(shelves);
  const { all } = recordMessages();
  for (const [title, shelf] of Object.entries(shelves)) {
    expect(await findShelf(title), `findShelf('${title}')`).toBe(shelf);
  }
  if (all.some(({ side }) => side === 'client')) expect.unreachable('The call went through a channel. Use fetch.');
}

check('findShelf gets the shelf from the service, without a channel', 2, () =>
  expectShelves({ Emma: 'Classics 4', 'Под игото': 'Bulgarian 1' }),
);

check('titles and shelves may hold & and <', 2, () =>
  expectShelves({ 'Q & A & more': 'Reference 2', 'a < b < c': 'Maths & logic <upstairs>', 'Writing &lt;': 'Web 7' }),
);

check('a reply with other prefixes reads the same', 1, async () => {
  const reply = `<env:Envelope xmlns:env="http://schemas.xmlsoap.org/soap/envelope/" xmlns:lib="http://example.org/library/">
    <env:Body><lib:FindShelfResponse><lib:FindShelfResult>Poetry 5</lib:FindShelfResult></lib:FindShelfResponse></env:Body>
  </env:Envelope>`;
  await alwaysReply(200, reply);
  expect(await findShelf('Odes'), 'the shelf in a reply that says <lib:FindShelfResult>').toBe('Poetry 5');
});

check('a reply with the status 500 becomes an error that says 500', 1, async () => {
  await openCatalogue({ Emma: 'Classics 4' });
  expect(await findShelf('Emma'), "findShelf('Emma')").toBe('Classics 4');
  const error = await errorFrom(findShelf('No such book'), "findShelf('No such book')");
  expect(error.message, "the error's message").toContain('500');
});

check('any other status but 200 becomes an error that says which', 1, async () => {
  await alwaysReply(503, 'Closed for stocktaking');
  const error = await errorFrom(findShelf('Emma'), 'A call that gets the status 503');
  expect(error.message, 'the message of the error for the status 503').toContain('503');
});
