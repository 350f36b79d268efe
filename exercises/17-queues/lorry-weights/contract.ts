import { int, operation, serviceContract, string } from 'wcf-workshop';

export const IWeights = serviceContract('IWeights', {
  Submit: operation({ params: { lorry: string, kg: int } }),
});
