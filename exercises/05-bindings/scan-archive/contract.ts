import {
  base64Binary,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const IArchive = serviceContract('IArchive', {
  Store: operation({ params: { name: string, scan: base64Binary } }),
  Retrieve: operation({ params: { name: string }, returns: base64Binary }),
});
