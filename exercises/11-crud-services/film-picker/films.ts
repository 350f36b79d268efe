import type { Film } from './contract.ts';

const titles = ['Silent', 'Last', 'Crooked', 'Winter'].flatMap((first) =>
  ['Harbour', 'Orchard', 'Signal'].map(
    (second) => `The ${first} ${second}`,
  ),
);

/** Stands for the archive's database. */
export const films: Film[] = titles.map((Title, index) => ({
  FilmID: 10 + 2 * index,
  Title,
  Year: 1931 + 5 * index,
  Synopsis: `In ${Title}, a stranger comes to town.`,
  Script: 'The stranger waits. '.repeat(400),
}));
