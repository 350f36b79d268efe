import {
  dataContract,
  dateTime,
  enumeration,
  type Infer,
  int,
  operation,
  serviceContract,
  string,
  webInvoke,
} from 'wcf-workshop';

export const Distance = enumeration('Distance', {
  Five: 5,
  Ten: 10,
  Half: 21,
});

export const Ticket = dataContract('Ticket', { Bib: int, Start: dateTime });
export type Ticket = Infer<typeof Ticket>;

export const IRaces = serviceContract('IRaces', {
  Enter: operation({
    params: {
      race: string,
      runner: string,
      born: dateTime,
      distance: Distance,
    },
    returns: Ticket,
    behaviors: [
      webInvoke({
        uriTemplate: 'races/{race}/entries',
        bodyStyle: 'wrapped',
        requestFormat: 'json',
        responseFormat: 'json',
      }),
    ],
  }),
});
