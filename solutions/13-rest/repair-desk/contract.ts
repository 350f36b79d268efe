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
  AddJob: operation({
    params: { job: Job },
    returns: Job,
    behaviors: [webInvoke({ method: 'POST', uriTemplate: 'jobs' })],
  }),
  ReplaceJob: operation({
    params: { id: string, job: Job },
    returns: Job,
    behaviors: [webInvoke({ method: 'PUT', uriTemplate: 'jobs/{id}' })],
  }),
  DeleteJob: operation({
    params: { id: string },
    behaviors: [webInvoke({ method: 'DELETE', uriTemplate: 'jobs/{id}' })],
  }),
});
