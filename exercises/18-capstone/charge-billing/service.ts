import type { Ledger } from './ledger.ts';
import type { Station } from './station.ts';

// TODO: the services.
