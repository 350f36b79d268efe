import { int, operation, serviceContract, string } from 'wcf-workshop';

export const IKitchen = serviceContract('IKitchen', {
  Cook: operation({
    params: { dish: string, milliseconds: int },
    returns: string,
  }),
});
