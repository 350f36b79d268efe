import type { Args, Service } from 'wcf-workshop';
import { parseColour } from './colour.ts';
import { IAppControlService } from './contract.ts';
import type { Star } from './star.ts';

type Change = Args<typeof IAppControlService, 'SetRadius'>;

export class AppControlService
  implements Service<typeof IAppControlService>
{
  static contracts = [IAppControlService];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #star: Star;

  constructor(star: Star) {
    this.#star = star;
  }

  SetRadius({ radius, foreTo, seconds }: Change): void {
    this.#star.moveTo({ radius, rim: parseColour(foreTo) }, seconds);
  }
}
