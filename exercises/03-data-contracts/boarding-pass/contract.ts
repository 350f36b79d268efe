import {
  dataContract,
  type Infer,
  int,
  nullable,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const Passenger = dataContract('Passenger', {});
export type Passenger = Infer<typeof Passenger>;

export const IGate = serviceContract('IGate', {
  PrintPass: operation({
    params: { passenger: Passenger },
    returns: string,
  }),
});
