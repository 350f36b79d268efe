import type { OperationContext, Service } from 'wcf-workshop';
import { IDoors } from './contract.ts';

export class Doors implements Service<typeof IDoors> {
  static contracts = [IDoors];

  OpeningHours(): string {
    return 'Open from 10 to 18';
  }

  OpenGallery(_: unknown, { identity }: OperationContext): string {
    return `The gallery is open for ${identity?.name ?? 'a stranger'}`;
  }

  OpenVault(_: unknown, { identity }: OperationContext): string {
    return `The vault is open for ${identity?.name ?? 'a stranger'}`;
  }
}
