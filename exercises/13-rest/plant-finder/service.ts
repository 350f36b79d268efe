import type { Args, Service } from 'wcf-workshop';
import { INursery, type Plant } from './contract.ts';

/** Heights are in centimetres. */
const plants: Plant[] = [
  { Name: 'Cornflower', Colour: 'blue', Height: 75 },
  { Name: 'Forget-me-not', Colour: 'blue', Height: 30 },
  { Name: 'Foxglove', Colour: 'purple', Height: 150 },
  { Name: 'Sweet violet', Colour: 'purple', Height: 15 },
];

export class Nursery implements Service<typeof INursery> {
  static contracts = [INursery];

  GetPlant({ name }: { name: string }): Plant | null {
    return plants.find(({ Name }) => Name === name) ?? null;
  }

  /** A colour of null is any colour, and a height of 0 is any height. */
  Search({ colour, maxHeight }: Args<typeof INursery, 'Search'>): string[] {
    return plants
      .filter(({ Colour }) => colour === null || Colour === colour)
      .filter(({ Height }) => maxHeight === 0 || Height <= maxHeight)
      .map(({ Name }) => Name);
  }

  CountPlants(): number {
    return plants.length;
  }
}
