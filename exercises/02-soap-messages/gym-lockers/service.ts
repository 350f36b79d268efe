import type { Service } from 'wcf-workshop';
import { ILockers } from './contract.ts';

const lockerCount = 120;

export class Lockers implements Service<typeof ILockers> {
  static contracts = [ILockers];

  FindLocker({ memberNumber }: { memberNumber: number }): number {
    return (memberNumber % lockerCount) + 1;
  }

  OpensAt({ day }: { day: string }): string {
    return day === 'Sunday' ? '09:00' : '06:30';
  }
}
