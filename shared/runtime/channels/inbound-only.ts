import { InvalidOperationException } from '../errors.ts';
import type { Channel } from './channel.ts';

async function refuse(): Promise<never> {
  throw new InvalidOperationException(
    'This binding gives the service no way to call its client. Use a duplex binding.',
  );
}

/** The service's channel on a transport that has no sessions and no way back but the reply. */
export const INBOUND_ONLY: Channel = {
  sessionId: null,
  request: refuse,
  send: refuse,
  close: async () => {},
  abort: () => {},
};
