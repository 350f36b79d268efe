import {
  base64Binary,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const IPhotoDesk = serviceContract('IPhotoDesk', {
  Submit: operation({
    params: { applicant: string, photo: base64Binary },
    returns: string,
  }),
});
