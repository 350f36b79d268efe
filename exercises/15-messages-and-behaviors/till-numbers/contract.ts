import {
  int,
  messageHeader,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const IPrices = serviceContract('IPrices', {
  GetCents: operation({ params: { item: string }, returns: int }),
  CountItems: operation({ returns: int }),
});

export const Till = messageHeader('Till', int, {
  namespace: 'urn:shop',
  mustUnderstand: true,
});

export const AnsweredTill = messageHeader('AnsweredTill', int, {
  namespace: 'urn:shop',
});
