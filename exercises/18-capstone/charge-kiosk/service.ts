import { isCardGood } from './bureau.ts';
import { chargers } from './chargers.ts';

// TODO: the service.
