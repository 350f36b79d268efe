import { operation, serviceContract, string } from 'wcf-workshop';

export const IOrders = serviceContract('IOrders', {
  PlaceOrder: operation({ params: { item: string }, isOneWay: true }),
});

export const IDoorbell = serviceContract('IDoorbell', {
  Ring: operation({ isOneWay: true }),
});
