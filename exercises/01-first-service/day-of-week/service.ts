import type { DateTime, Service } from 'wcf-workshop';
import { IDayService } from './contract.ts';

export class DayService {}
