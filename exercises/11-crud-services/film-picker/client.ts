import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IFilmArchive } from './contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  await using client = createChannel(
    IFilmArchive,
    basicHttpBinding(),
    'http://localhost:8000/Films',
  );
  const films = await client.GetFilms();
  for (const { FilmID, Title, Year } of films) {
    console.log(`${FilmID}: ${Title} (${Year})`);
  }

  const filmID = Number(await ask('Which film?', '12'));
  const film = films.find(({ FilmID }) => FilmID === filmID);
  console.log(film?.Synopsis);
}
