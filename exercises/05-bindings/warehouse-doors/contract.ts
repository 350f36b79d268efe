import { int, operation, serviceContract, string } from 'wcf-workshop';

export const IStock = serviceContract('IStock', {
  CountOf: operation({ params: { item: string }, returns: int }),
});

export const IStockAdmin = serviceContract('IStockAdmin', {
  SetCount: operation({ params: { item: string, count: int } }),
});
