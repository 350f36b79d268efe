import { DateTime, type Service } from 'wcf-workshop';
import { IDayService } from './contract.ts';

export class DayService {}
