import { expect } from 'vitest';
import {
  array,
  basicHttpBinding,
  dataContract,
  int,
  operation,
  parseXml,
  ServiceHost,
  serviceContract,
  string,
} from 'wcf-workshop';
import {
  answering,
  captureOutput,
  check,
  closeAfterCheck,
  connect,
  guard,
  hostService,
  postSoap,
} from 'wcf-workshop/testing';
import { runClient } from './client.ts';
import { IFilmArchive } from './contract.ts';
import { films } from './films.ts';
import { FilmArchive } from './service.ts';

const LISTS = 'http://schemas.datacontract.org/2004/07/Archive.Lists';
const Lookup = dataContract('FilmLookup', { ID: int, Caption: string }, { clrNamespace: 'Archive.Lists' });
const Film = dataContract(
  'Film',
  { FilmID: int, Title: string, Year: int, Synopsis: string, Script: string },
  { clrNamespace: 'Archive' },
);
const Agreed = serviceContract('IFilmArchive', {
  GetFilm: operation({ params: { filmID: int }, returns: Film }),
  GetFilms: operation({ returns: array(Film) }),
  GetFilmLookups: operation({ returns: array(Lookup) }),
});

check('GetFilmLookups sends the agreed reply', 4, async () => {
  const names = IFilmArchive.operations.map(({ name }) => name);
  expect(names, 'the operations of IFilmArchive, in contract.ts').toContain('GetFilmLookups');
  const { address } = await hostService(FilmArchive, IFilmArchive);
  const action = 'http://tempuri.org/IFilmArchive/GetFilmLookups';
  const { status, body } = await postSoap(address, action, '<GetFilmLookups xmlns="http://tempuri.org/"/>');
  expect(status, 'the HTTP status of the reply').toBe(200);

  const items = parseXml(body).child('Body')?.children[0]?.children[0]?.children ?? [];
  expect(items.length, 'the number of lookups').toBe(films.length);
  expect(items[0]?.name, "the name of a lookup's element").toBe('FilmLookup');
  expect(items[0]?.namespace, "a lookup's namespace").toBe(LISTS);
  for (const [index, { FilmID, Title, Year }] of films.entries()) {
    const members = items[index]?.children.map(({ name, text }) => `${name}: ${text}`);
    expect(members, `the members of lookup ${index + 1}`).toEqual([`Caption: ${Title} (${Year})`, `ID: ${FilmID}`]);
  }
});

check('the client lists the lookups, and fetches only the picked film', 3, async () => {
  const calls: string[] = [];
  class OtherArchive {
    GetFilmLookups() {
      return [
        { ID: 7, Caption: 'Fog (1950)' },
        { ID: 3, Caption: 'Rain (1962)' },
      ];
    }

    GetFilm({ filmID }: { filmID: number }) {
      calls.push(`GetFilm ${filmID}`);
      return { FilmID: filmID, Title: '', Year: 0, Synopsis: `The story of film ${filmID}.`, Script: '' };
    }

    GetFilms() {
      calls.push('GetFilms');
      return [];
    }
  }
  const host = closeAfterCheck(new ServiceHost(OtherArchive));
  host.addEndpoint(Agreed, basicHttpBinding(), 'http://localhost:8000/Films');
  await host.open();

  for (const id of [3, 7]) {
    const lines = await captureOutput(() => runClient(answering(String(id))));
    expect(calls.splice(0), 'the calls that fetched whole films').toEqual([`GetFilm ${id}`]);
    for (const line of ['7: Fog (1950)', '3: Rain (1962)', `The story of film ${id}.`]) {
      expect(lines, `what the client prints when film ${id} is picked`).toContain(line);
    }
  }
});

guard('GetFilms still sends whole films', async () => {
  const { address } = await hostService(FilmArchive, IFilmArchive);
  const client = connect(Agreed, basicHttpBinding({ maxReceivedMessageSize: 1_000_000 }), address);
  const sent = await client.GetFilms();
  expect(sent.length, 'the number of films').toBe(films.length);
  expect(sent[0]?.Synopsis, "the first film's synopsis").toBe(films[0]?.Synopsis);
  expect(sent[0]?.Script.length, 'the length of its script').toBe(films[0]?.Script.length);
});
