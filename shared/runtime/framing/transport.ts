import type { Socket } from 'node:net';
import { binarySessionEncoder } from '../binary/binary-encoder.ts';
import type { BindingSettings } from '../bindings/settings.ts';
import type { ChannelStack, Listener, ListenOptions } from '../channels/channel.ts';
import { DuplexChannel } from '../channels/duplex-channel.ts';
import { OpenSessions } from '../channels/open-sessions.ts';
import type { SessionBudget } from '../channels/session-budget.ts';
import { type LinkEnd, SessionCodec } from '../channels/session-codec.ts';
import type { PortLease } from '../channels/shared-ports.ts';
import { AddressAlreadyInUseException } from '../errors.ts';
import { sendPreamble } from './client.ts';
import type { Connection } from './connection.ts';
import { FramedLink } from './link.ts';
import type { FramedEndpoint, FramingServer } from './server.ts';
import type { StreamUpgrade } from './upgrade.ts';

/** What the framing runs over. This is all that TCP and pipes differ in. */
export interface Medium {
  readonly transport: 'tcp' | 'pipe';
  readonly upgrade?: StreamUpgrade;
  connect(via: URL): Socket;
  listen(uri: URL): Promise<PortLease<FramingServer>>;
}

/** Each session is one connection, on which both sides send binary messages. */
export function framedTransport(medium: Medium, settings: BindingSettings): ChannelStack {
  const { transport, upgrade } = medium;
  return {
    traits: { transport, encoding: 'binary', hasSession: true, isDuplex: true },
    async connect({ via, receiver, signal }) {
      const connection = await sendPreamble(medium.connect(via), via, signal, upgrade);
      return session(connection, { side: 'client', address: via.href, transport }, settings).start(receiver);
    },
    listen: (options) => listen(options, medium, settings),
  };
}

async function listen(options: ListenOptions, medium: Medium, settings: BindingSettings): Promise<Listener> {
  const { transport, upgrade } = medium;
  const { shared: server, uri, release } = await medium.listen(options.uri);
  const sessions = new OpenSessions(settings);
  const endpoint: FramedEndpoint = {
    upgrade,
    maxOpenConnections: settings.maxOpenConnections,
    accept(connection, reuse) {
      const channel = session(connection, { side: 'service', address: uri.href, transport }, settings, {
        reuse,
        budget: sessions.budget,
      });
      sessions.add(channel);
      channel.start(options.accept(channel));
    },
  };
  if (!server.add(uri, endpoint)) {
    await release();
    throw new AddressAlreadyInUseException(`Another endpoint already listens at ${uri.href}. Give each its own path.`);
  }
  return {
    uri,
    async close() {
      server.remove(uri, endpoint);
      await sessions.allClosed();
      await release();
    },
    abort() {
      server.remove(uri, endpoint);
      sessions.abort();
      void release();
    },
  };
}

function session(
  connection: Connection,
  end: LinkEnd,
  settings: BindingSettings,
  service?: { reuse: () => void; budget: SessionBudget },
): DuplexChannel {
  connection.records.maxEnvelopeSize = settings.maxReceivedMessageSize;
  const codec = new SessionCodec(binarySessionEncoder(settings.maxDepth), end);
  return new DuplexChannel(new FramedLink(connection, codec, service?.reuse), {
    side: end.side,
    sendTimeout: settings.sendTimeout,
    budget: service?.budget,
  });
}
