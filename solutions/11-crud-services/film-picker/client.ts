import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IFilmArchive } from './contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  await using client = createChannel(
    IFilmArchive,
    basicHttpBinding(),
    'http://localhost:8000/Films',
  );
  for (const { ID, Caption } of await client.GetFilmLookups()) {
    console.log(`${ID}: ${Caption}`);
  }

  const filmID = Number(await ask('Which film?', '12'));
  const film = await client.GetFilm({ filmID });
  console.log(film.Synopsis);
}
