import { CONFIG } from './config.ts';
import { MESSAGES } from './messages.ts';
import type { WorstCase } from './worst-case.ts';
import { WSDL } from './wsdl.ts';

const named = (prefix: string, cases: Record<string, WorstCase>) =>
  Object.entries(cases).map(([name, worstCase]) => [prefix + name, worstCase] as const);

/** Inputs that are built to be slow or deep, which random damage would never arrive at. */
export const WORST_CASES = [...named('', MESSAGES), ...named('config: ', CONFIG), ...named('wsdl: ', WSDL)];
