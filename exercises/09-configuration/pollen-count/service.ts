import type { Service } from 'wcf-workshop';
import { IPollenCount, IPollenForecast } from './contract.ts';

const plants = new Map([
  ['birch', { grains: 140, outlook: 'falling' }],
  ['grass', { grains: 35, outlook: 'rising' }],
]);

export class PollenService
  implements Service<typeof IPollenCount>, Service<typeof IPollenForecast>
{
  static contracts = [IPollenCount, IPollenForecast];

  GetGrains({ plant }: { plant: string }): number {
    return plants.get(plant)?.grains ?? 0;
  }

  GetOutlook({ plant }: { plant: string }): string {
    return plants.get(plant)?.outlook ?? 'steady';
  }
}
