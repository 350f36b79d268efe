import { FaultException, type Service } from 'wcf-workshop';
import { Film, IFilmArchive } from './contract.ts';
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
}
