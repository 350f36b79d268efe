import {
  array,
  boolean,
  dataContract,
  decimal,
  type Infer,
  int,
  messageHeader,
  operation,
  serviceContract,
  string,
  webGet,
} from 'wcf-workshop';

export const namespace = 'http://kestrel.example/charging';

export const Refused = dataContract(
  'Refused',
  { Reason: string },
  { namespace },
);

export const Firmware = messageHeader('Firmware', int, { namespace });

export const IPost = serviceContract(
  'IPost',
  {
    Begin: operation({
      params: { chargerId: string, card: string },
      returns: int,
      faults: [Refused],
    }),
    Meter: operation({
      params: { wattHours: int },
      isOneWay: true,
      isInitiating: false,
    }),
    End: operation({
      returns: decimal,
      faults: [Refused],
      isInitiating: false,
      isTerminating: true,
    }),
  },
  { namespace, sessionMode: 'required' },
);

export const ISign = serviceContract('ISign', {
  OnFreeChanged: operation({ params: { free: int }, isOneWay: true }),
});

export const ISigns = serviceContract(
  'ISigns',
  { Subscribe: operation({ returns: int }) },
  { namespace, sessionMode: 'required', callbackContract: ISign },
);

export const ChargerView = dataContract('ChargerView', {
  Id: string,
  Plug: string,
  PricePerKwh: decimal,
  IsFree: boolean,
});
export type ChargerView = Infer<typeof ChargerView>;

export const IApp = serviceContract('IApp', {
  List: operation({
    returns: array(ChargerView),
    behaviors: [webGet({ uriTemplate: 'chargers' })],
  }),
  Find: operation({
    params: { id: string },
    returns: ChargerView,
    behaviors: [webGet({ uriTemplate: 'chargers/{id}' })],
  }),
});
