import type { Service } from 'wcf-workshop';
import { IVisitCounter } from './contract.ts';

let visits = 0;

export class VisitCounter implements Service<typeof IVisitCounter> {
  static contracts = [IVisitCounter];

  Visit(): number {
    return ++visits;
  }
}
