import {
  boolean,
  int,
  nullable,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const IReception = serviceContract('IReception', {
  CheckIn: operation({ params: { name: string, room: int } }),
  FindRoom: operation({ params: { name: string }, returns: nullable(int) }),
  CheckOut: operation({ params: { name: string }, returns: boolean }),
});
