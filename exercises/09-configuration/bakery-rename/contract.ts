import { int, operation, serviceContract } from 'wcf-workshop';

export const IBreadOrders = serviceContract('IBreadOrders', {
  Order: operation({ params: { loaves: int } }),
});

export const IBakingPlan = serviceContract('IBakingPlan', {
  GetLoavesToBake: operation({ returns: int }),
});
