import type { Service } from 'wcf-workshop';
import { IPrints } from './contract.ts';

export class Lab implements Service<typeof IPrints> {
  static contracts = [IPrints];

  Print({ photo }: { photo: string }): void {
    if (!photo.endsWith('.jpg')) throw new Error(`${photo} is damaged.`);
    console.log(`Lab: printed ${photo}`);
  }
}

export class HelpDesk implements Service<typeof IPrints> {
  static contracts = [IPrints];

  Print({ photo }: { photo: string }): void {
    console.log(`Help desk: please send ${photo} again`);
  }
}
