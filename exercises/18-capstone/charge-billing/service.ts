import type { Desk } from './desk.ts';
import type { Ledger } from './ledger.ts';
import type { Station } from './station.ts';

// TODO: the services.
