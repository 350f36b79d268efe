import {
  array,
  dataContract,
  type Infer,
  int,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const Film = dataContract(
  'Film',
  {
    FilmID: int,
    Title: string,
    Year: int,
    Synopsis: string,
    Script: string,
  },
  { clrNamespace: 'Archive' },
);
export type Film = Infer<typeof Film>;

export const IFilmArchive = serviceContract('IFilmArchive', {
  GetFilm: operation({ params: { filmID: int }, returns: Film }),
  GetFilms: operation({ returns: array(Film) }),
});
