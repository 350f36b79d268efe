import type { Service } from 'wcf-workshop';
import type { IMusicFeedCallback, TrackInformation } from './contract.ts';

/** A screen on a wall. It is part of the client, and the service calls it. */
export class Display implements Service<typeof IMusicFeedCallback> {
  #show = (_track: TrackInformation): void => {};

  OnTrackChanged({ track }: { track: TrackInformation }): void {
    this.#show(track);
  }

  /** Resolves at the next callback. */
  nextTrack(): Promise<TrackInformation> {
    return new Promise((resolve) => {
      this.#show = resolve;
    });
  }
}
