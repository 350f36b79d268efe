import { operation, serviceContract, string } from 'wcf-workshop';

export const IDoors = serviceContract('IDoors', {
  OpeningHours: operation({ returns: string }),
  OpenGallery: operation({ returns: string }),
  OpenVault: operation({ returns: string }),
});
