import { int, operation, serviceContract, string } from 'wcf-workshop';

export const ILoyalty = serviceContract('ILoyalty', {
  AddPoints: operation({
    params: { receipt: string, card: string, points: int },
    isOneWay: true,
  }),
});
