import type { Service } from 'wcf-workshop';
import { IWeather } from './contract.ts';

const knots = new Map([
  ['09', 12],
  ['27', 15],
]);

export class Weather implements Service<typeof IWeather> {
  static contracts = [IWeather];

  WindKnots({ runway }: { runway: string }): number {
    return knots.get(runway) ?? 0;
  }
}
