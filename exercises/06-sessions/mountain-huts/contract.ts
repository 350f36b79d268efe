import { boolean, operation, serviceContract, string } from 'wcf-workshop';

export const IHuts = serviceContract('IHuts', {
  Book: operation({
    params: { hut: string, walker: string },
    returns: boolean,
  }),
});
