import type { Message } from '../messages/message.ts';
import { sessionError } from './faults.ts';
import type { Peer } from './peer.ts';
import { readCreateSequenceResponse } from './protocol-messages.ts';
import type { ReliableSettings } from './settings.ts';
import { Transmission } from './transmission.ts';

/** Sends CreateSequence until the service answers. The answer is the POST's response, or is handed to `answer`. */
export class Opening {
  /** The id that the service gives the client's sequence, which is also the session's id. */
  readonly sessionId: Promise<string>;
  readonly #transmission: Transmission<Message>;

  constructor(request: Message, peer: Peer, settings: ReliableSettings, signal: AbortSignal) {
    this.#transmission = new Transmission(settings, 0, async (trySignal, finish) => {
      const response = await peer.post(request, trySignal);
      if (response) finish(response);
    });
    const giveUp = (): void => this.#transmission.fail(signal.reason);
    if (signal.aborted) giveUp();
    signal.addEventListener('abort', giveUp);
    this.sessionId = this.#transmission.outcome.then((response) => {
      if (response.fault) throw sessionError(response.fault, peer.address);
      return readCreateSequenceResponse(response, request);
    });
    this.sessionId.catch(() => peer.close());
  }

  answer(response: Message): void {
    this.#transmission.finish(response);
  }
}
