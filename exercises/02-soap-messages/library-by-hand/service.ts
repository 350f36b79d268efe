import type { Service } from 'wcf-workshop';
import { ICatalogue } from './contract.ts';

const shelves = new Map([
  ['Dune', 'Science fiction 3'],
  ['Pride & Prejudice', 'Classics 1'],
  ['Why 1 < 2', 'Maths & logic 2'],
]);

export class Catalogue implements Service<typeof ICatalogue> {
  static contracts = [ICatalogue];

  FindShelf({ title }: { title: string }): string {
    const shelf = shelves.get(title);
    if (shelf === undefined)
      throw new Error(`No book is called '${title}'.`);
    return shelf;
  }
}
