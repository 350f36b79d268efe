import {
  dataContract,
  type Infer,
  int,
  operation,
  serviceContract,
  string,
  webGet,
} from 'wcf-workshop';

export const Exhibit = dataContract('Exhibit', {
  Title: string,
  Room: int,
});
export type Exhibit = Infer<typeof Exhibit>;

export const IGuide = serviceContract('IGuide', {
  GetExhibit: operation({
    params: { label: string },
    returns: Exhibit,
    faults: [string],
    behaviors: [
      webGet({ uriTemplate: 'exhibits/{label}', responseFormat: 'json' }),
    ],
  }),
});
