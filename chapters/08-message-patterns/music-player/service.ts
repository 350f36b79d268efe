import type {
  ContractProxy,
  OperationContext,
  Service,
} from 'wcf-workshop';
import {
  IMusicFeed,
  IMusicFeedCallback,
  IMusicPlayer,
  type TrackInformation,
} from './contract.ts';
import { Playlist } from './playlist.ts';

type Subscriber = ContractProxy<typeof IMusicFeedCallback>;

export class MusicPlayer
  implements Service<typeof IMusicPlayer>, Service<typeof IMusicFeed>
{
  static contracts = [IMusicPlayer, IMusicFeed];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #playlist = new Playlist();
  readonly #subscribers = new Set<Subscriber>();

  Play(): void {
    const track = this.#playlist.advance();
    console.log(`Player: playing ${track.Title}`);
    for (const subscriber of this.#subscribers) {
      void subscriber.OnTrackChanged({ track });
    }
  }

  Stop(): void {
    console.log('Player: stopped');
  }

  GetTrackInformation(): TrackInformation {
    return this.#playlist.current;
  }

  Subscribe(_: unknown, context: OperationContext): void {
    const subscriber = context.getCallbackChannel(IMusicFeedCallback);
    this.#subscribers.add(subscriber);
    context.sessionEnded.then(() => this.#subscribers.delete(subscriber));
  }
}
