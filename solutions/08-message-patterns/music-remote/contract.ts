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
  Play: operation({ isOneWay: true }),
  Stop: operation({ isOneWay: true }),
  Enqueue: operation({ params: { title: string }, returns: int }),
  SetVolume: operation({ params: { level: int }, faults: [TooLoud] }),
  SaveQueue: operation(),
  GetTrackInformation: operation({ returns: string }),
});
