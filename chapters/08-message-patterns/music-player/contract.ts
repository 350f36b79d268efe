import {
  dataContract,
  duration,
  type Infer,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const TrackInformation = dataContract(
  'TrackInformation',
  { Title: string, Artist: string, Length: duration },
  { clrNamespace: 'Music' },
);
export type TrackInformation = Infer<typeof TrackInformation>;

export const IMusicPlayer = serviceContract('IMusicPlayer', {
  Play: operation({ isOneWay: true }),
  Stop: operation({ isOneWay: true }),
  GetTrackInformation: operation({ returns: TrackInformation }),
});

export const IMusicFeedCallback = serviceContract('IMusicFeedCallback', {
  OnTrackChanged: operation({
    params: { track: TrackInformation },
    isOneWay: true,
  }),
});

export const IMusicFeed = serviceContract(
  'IMusicFeed',
  { Subscribe: operation() },
  { sessionMode: 'required', callbackContract: IMusicFeedCallback },
);
