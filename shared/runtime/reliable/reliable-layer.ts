import type { ChannelStack } from '../channels/channel.ts';
import { uniqueId } from '../channels/unique-id.ts';
import type { ContractDescription } from '../contracts/description.ts';
import { ANONYMOUS_ADDRESS } from '../messages/envelope.ts';
import { createSequenceRefused } from './faults.ts';
import { KeptReplies } from './kept-replies.ts';
import { Opening } from './opening.ts';
import { Peer } from './peer.ts';
import { createSequence } from './protocol-messages.ts';
import { ReplySession } from './reply-session.ts';
import { RequestChannel } from './request-channel.ts';
import { listenForSessions } from './session-listener.ts';
import type { ReliableSettings } from './settings.ts';

/** Adds sessions to a request-reply transport that may lose, repeat and reorder messages, and hides that it does. */
export function reliableLayer(
  transport: ChannelStack,
  settings: ReliableSettings,
  contract: ContractDescription,
): ChannelStack {
  return {
    traits: { ...transport.traits, hasSession: true, reliableSession: settings },
    async connect(options) {
      const peer = new Peer(options.to.href, transport.connect(options));
      const offer = contract.operations.some(({ isOneWay }) => !isOneWay) ? uniqueId() : undefined;
      const request = createSequence({ acksTo: ANONYMOUS_ADDRESS, offer });
      const outboundId = await new Opening(request, peer, settings, options.signal).sessionId;
      return new RequestChannel({ side: 'client', peer, settings, outboundId, inboundId: offer }, options.receiver);
    },
    listen({ accept, ...place }) {
      const kept = new KeptReplies(settings.limits);
      return listenForSessions(transport, place, settings, (slot) => {
        if (slot.acksTo === ANONYMOUS_ADDRESS) return new ReplySession(slot, settings, kept, accept);
        throw createSequenceRefused(
          'The endpoint answers only in HTTP responses, and cannot post to a client. Use wsHttpBinding on the client too.',
        );
      });
    },
  };
}
