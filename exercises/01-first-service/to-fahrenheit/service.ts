import type { Service } from 'wcf-workshop';
import { IThermometer } from './contract.ts';

export class Thermometer implements Service<typeof IThermometer> {
  static contracts = [IThermometer];

  ToFahrenheit({ celsius }: { celsius: number }): number {
    return 0;
  }
}
