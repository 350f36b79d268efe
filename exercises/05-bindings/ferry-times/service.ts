import type { Service } from 'wcf-workshop';
import { ITimetable } from './contract.ts';

const sailings = new Map([
  ['Oban', '09:40'],
  ['Mallaig', '13:15'],
]);

export class Timetable implements Service<typeof ITimetable> {
  static contracts = [ITimetable];

  NextSailing({ port }: { port: string }): string {
    return sailings.get(port) ?? 'none today';
  }
}
