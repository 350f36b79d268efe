import {
  boolean,
  dataContract,
  type Infer,
  int,
  operation,
  serviceContract,
  string,
  webGet,
  webInvoke,
} from 'wcf-workshop';

export const Job = dataContract('Job', {
  ID: int,
  Item: string,
  IsStarted: boolean,
});
export type Job = Infer<typeof Job>;

export const IRepairs = serviceContract('IRepairs', {
  GetJob: operation({
    params: { id: string },
    returns: Job,
    behaviors: [webGet({ uriTemplate: 'jobs/{id}' })],
  }),
});
