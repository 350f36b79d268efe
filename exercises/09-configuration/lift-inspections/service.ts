import type { Service } from 'wcf-workshop';
import { IInspections } from './contract.ts';

const yearsDue = new Map([
  ['L-104', 2027],
  ['L-221', 2028],
]);

export class InspectionService implements Service<typeof IInspections> {
  static contracts = [IInspections];

  GetYearDue({ lift }: { lift: string }): number {
    const year = yearsDue.get(lift);
    if (year) return year;
    throw new Error(`No row for ${lift} in the database CITY_LIFTS.`);
  }
}
