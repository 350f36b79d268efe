import { Station, StationError } from './station.ts';

// TODO: the services.
