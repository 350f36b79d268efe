import { Duration } from 'wcf-workshop';
import type { TrackInformation } from './contract.ts';

function track(
  Title: string,
  Artist: string,
  seconds: number,
): TrackInformation {
  return { Title, Artist, Length: Duration.from({ seconds }) };
}

/** Goes round and round. It starts at its end, so the first track is next. */
export class Playlist {
  current = track('Last Ferry Home', 'Ida Brandt', 252);
  readonly #waiting = [
    track('Morning Tram', 'The Envelopes', 205),
    track('Salt and Static', 'Port Eighty', 178),
  ];

  advance(): TrackInformation {
    this.#waiting.push(this.current);
    this.current = this.#waiting.shift() ?? this.current;
    return this.current;
  }
}
