import { Desk } from './desk.ts';
import type { Ledger } from './ledger.ts';
import { Station } from './station.ts';

// TODO: the services.
