import { FaultException, type Service } from 'wcf-workshop';
import { type Film, type FilmLookup, IFilmArchive } from './contract.ts';
import { films } from './films.ts';

export class FilmArchive implements Service<typeof IFilmArchive> {
  static contracts = [IFilmArchive];

  GetFilm({ filmID }: { filmID: number }): Film {
    const film = films.find(({ FilmID }) => FilmID === filmID);
    if (!film) throw new FaultException(`There is no film ${filmID}.`);
    return film;
  }

  GetFilms(): Film[] {
    return films;
  }

  GetFilmLookups(): FilmLookup[] {
    return films.map(({ FilmID, Title, Year }) => ({
      ID: FilmID,
      Caption: `${Title} (${Year})`,
    }));
  }
}
