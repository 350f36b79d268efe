import {
  dataContract,
  int,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const TooLoud = dataContract(
  'TooLoud',
  { Limit: int },
  { clrNamespace: 'Speaker' },
);

export const IMusicPlayer = serviceContract('IMusicPlayer', {
  Play: operation(),
  Stop: operation(),
  Enqueue: operation({
    params: { title: string },
    returns: int,
    isOneWay: true,
  }),
  SetVolume: operation({
    params: { level: int },
    faults: [TooLoud],
    isOneWay: true,
  }),
  SaveQueue: operation({ isOneWay: true }),
  GetTrackInformation: operation({ returns: string }),
});
