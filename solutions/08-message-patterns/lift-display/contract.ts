import { boolean, int, operation, serviceContract } from 'wcf-workshop';

const namespace = 'http://example.org/lifts/';

export const ILiftCallback = serviceContract('ILiftCallback', {
  IsDoorClear: operation({ returns: boolean }),
  Passing: operation({ params: { floor: int }, isOneWay: true }),
  DoorsOpened: operation({ params: { atFloor: int }, isOneWay: true }),
});

export const ILift = serviceContract(
  'ILift',
  { GoTo: operation({ params: { floor: int } }) },
  { namespace, sessionMode: 'required', callbackContract: ILiftCallback },
);
