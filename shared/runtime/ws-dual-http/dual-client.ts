import { randomUUID } from 'node:crypto';
import { combineAddress } from '../channels/addresses.ts';
import type { Channel, ChannelStack, ConnectOptions } from '../channels/channel.ts';
import { SessionBudget } from '../channels/session-budget.ts';
import { uniqueId } from '../channels/unique-id.ts';
import { Opening } from '../reliable/opening.ts';
import { Peer } from '../reliable/peer.ts';
import { createSequence, isProtocol } from '../reliable/protocol-messages.ts';
import { listenForMessages } from '../reliable/session-listener.ts';
import type { ReliableSettings } from '../reliable/settings.ts';
import { DuplexSession } from './duplex-session.ts';

/** Starts listening at an address of its own below the base address, then asks the service to post to it. */
export async function connectDual(
  transport: ChannelStack,
  options: ConnectOptions,
  settings: ReliableSettings,
  clientBaseAddress: URL,
): Promise<Channel> {
  let opening: Opening | undefined;
  let session: DuplexSession | undefined;
  const listener = await listenForMessages(
    transport,
    { uri: combineAddress(clientBaseAddress, randomUUID()) },
    async (context) => {
      const { message } = context;
      if (session && !isProtocol(message, 'CreateSequenceResponse')) return session.receive(context);
      if (message.relatesTo !== undefined) opening?.answer(message);
      context.reply(null);
    },
  );
  try {
    const ownAddress = listener.uri.href;
    const inboundId = uniqueId();
    const peer = new Peer(options.to.href, transport.connect(options));
    opening = new Opening(createSequence({ acksTo: ownAddress, offer: inboundId }), peer, settings, options.signal);
    const outboundId = await opening.sessionId;
    session = new DuplexSession(
      { side: 'client', peer, settings, outboundId, inboundId, ownAddress, budget: new SessionBudget(settings.limits) },
      () => options.receiver,
    );
    void session.ended.reached.then(() => listener.close());
    return session;
  } catch (error) {
    listener.abort();
    throw error;
  }
}
