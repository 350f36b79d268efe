import { operation, serviceContract, string } from 'wcf-workshop';

export const IKiosk = serviceContract('IKiosk', {
  GetExhibit: operation({ returns: string }),
});
