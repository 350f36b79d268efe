import type { Args, Result, Service } from 'wcf-workshop';
import { ISoilLab } from './contract.ts';

type Sample = Args<typeof ISoilLab, 'Analyse'>;
type Report = Result<typeof ISoilLab, 'Analyse'>;

export class SoilLab implements Service<typeof ISoilLab> {
  static contracts = [ISoilLab];

  Analyse({ Farm, Field, Ph }: Sample): Report {
    return {
      Reference: `${Farm}/${Field}`,
      Advice: Ph < 6 ? 'Add lime' : 'Nothing needed',
    };
  }
}
