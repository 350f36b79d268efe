import {
  int,
  messageHeader,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const IPostOffice = serviceContract('IPostOffice', {
  GetPostage: operation({ params: { grams: int }, returns: int }),
});

export const Island = messageHeader('Island', string, {
  namespace: 'urn:post',
});
