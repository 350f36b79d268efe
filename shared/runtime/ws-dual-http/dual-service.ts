import type { ChannelStack, Listener, ListenOptions } from '../channels/channel.ts';
import { EndpointNotFoundException } from '../errors.ts';
import { ANONYMOUS_ADDRESS } from '../messages/envelope.ts';
import { createSequenceRefused } from '../reliable/faults.ts';
import { Peer } from '../reliable/peer.ts';
import { listenForSessions, type ServiceSession, type SessionSlot } from '../reliable/session-listener.ts';
import type { ReliableSettings } from '../reliable/settings.ts';
import { DuplexSession } from './duplex-session.ts';

/** What the way back to a client receives: nothing, since the client posts to the service's own address. */
const NO_RECEIVER = { receive: async () => undefined, ended: async () => {} };

/** Listens for clients that name an address of their own, and posts everything meant for them to that address. */
export async function listenDual(
  transport: ChannelStack,
  { uri, accept }: ListenOptions,
  settings: ReliableSettings,
): Promise<Listener> {
  const start = ({ id, offer, acksTo, budget, served, release }: SessionSlot): ServiceSession => {
    if (!offer || acksTo === ANONYMOUS_ADDRESS || !/^http:/i.test(acksTo) || !URL.canParse(acksTo)) {
      throw createSequenceRefused(
        'The endpoint posts its replies to the client, so it needs an http:// address and an offered sequence. Use wsDualHttpBinding on the client too.',
      );
    }
    const to = new URL(acksTo);
    const signal = new AbortController().signal;
    const peer = new Peer(acksTo, transport.connect({ to, via: to, receiver: NO_RECEIVER, signal }));
    const ownAddress = listener.uri.href;
    const session = new DuplexSession(
      { side: 'service', peer, settings, inboundId: id, outboundId: offer, ownAddress, budget },
      accept,
    );
    void session.served.reached.then(served);
    void session.ended.reached.then(release);
    return asServiceSession(session, peer);
  };
  const listener = await listenForSessions(transport, { uri }, settings, start);
  return listener;
}

function asServiceSession(session: DuplexSession, client: Peer): ServiceSession {
  return {
    // The request's own POST is held meanwhile: it is the only way to tell a client that it cannot be reached.
    async confirm(response, context) {
      const error = await client.notify(response);
      if (!(error instanceof EndpointNotFoundException)) return context.reply(null);
      session.fail(error, false);
      throw createSequenceRefused(
        `It cannot reach the client at ${client.address}. Set clientBaseAddress to an address that the service's machine can reach.`,
      );
    },
    receive: (context) => session.receive(context),
    fail: (error) => session.fail(error),
    abort: () => session.abort(),
  };
}
