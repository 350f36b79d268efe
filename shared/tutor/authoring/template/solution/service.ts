import type { Service } from 'wcf-workshop';
import { IGreeter } from './contract.ts';

export class Greeter implements Service<typeof IGreeter> {
  static contracts = [IGreeter];

  Greet({ name }: { name: string }): string {
    return `Hello ${name || 'stranger'}`;
  }
}
