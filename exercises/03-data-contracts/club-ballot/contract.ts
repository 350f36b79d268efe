import {
  type Infer,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const Vote = string;
export type Vote = Infer<typeof Vote>;

export const IBallot = serviceContract('IBallot', {
  Cast: operation({ params: { vote: Vote }, returns: string }),
});
