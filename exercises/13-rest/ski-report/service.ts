import { type Service, WebFaultException } from 'wcf-workshop';
import { ISnow, type Slope } from './contract.ts';

const slopes: Slope[] = [
  { Name: 'Ridge', Depth: 140, IsOpen: true },
  { Name: 'Meadow', Depth: 25, IsOpen: false },
];

export class SnowService implements Service<typeof ISnow> {
  static contracts = [ISnow];

  GetSlopes(): Slope[] {
    return slopes;
  }

  GetSlope({ name }: { name: string }): Slope {
    const slope = slopes.find(({ Name }) => Name === name);
    if (!slope) throw new WebFaultException(404);
    return slope;
  }
}
