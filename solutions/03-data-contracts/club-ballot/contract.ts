import {
  array,
  dictionary,
  enumeration,
  type Infer,
  int,
  operation,
  serviceContract,
} from 'wcf-workshop';

export const Vote = enumeration('Vote', ['For', 'Against', 'Abstain'], {
  clrNamespace: 'Club',
});
export type Vote = Infer<typeof Vote>;

export const IBallot = serviceContract('IBallot', {
  Tally: operation({
    params: { votes: array(Vote) },
    returns: dictionary(Vote, int),
  }),
});
