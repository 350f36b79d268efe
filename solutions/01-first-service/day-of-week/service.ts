import type { DateTime, Service } from 'wcf-workshop';
import { IDayService } from './contract.ts';

const dayNames = [
  'неделя',
  'понеделник',
  'вторник',
  'сряда',
  'четвъртък',
  'петък',
  'събота',
];

export class DayService implements Service<typeof IDayService> {
  static contracts = [IDayService];

  GetDayOfWeek({ date }: { date: DateTime }): string {
    return dayNames[date.dayOfWeek] ?? '';
  }
}
