import { once } from 'node:events';
import { isIP, type Socket } from 'node:net';
import type { ConnectionOptions, SecureContextOptions } from 'node:tls';
import { hostOf } from '../channels/addresses.ts';
import type { ChannelStack } from '../channels/channel.ts';
import type { StreamUpgrade } from '../framing/upgrade.ts';
import { clientTls, handshakeError, serviceTls } from './certificates.ts';
import type { Security } from './modes.ts';

/** Puts TLS under a framed transport, which `transport` makes with the upgrade that it is given. */
export function secureTcp(
  transport: (upgrade?: StreamUpgrade) => ChannelStack,
  security: Security | undefined,
): ChannelStack {
  if (!security) return transport();
  return {
    traits: { ...transport().traits, security },
    connect: async (options) => transport(await tlsUpgrade(clientTls(options.credentials))).connect(options),
    listen: async (options) =>
      transport(await tlsUpgrade(await serviceTls(options.credentials, options.uri))).listen(options),
  };
}

async function tlsUpgrade(options: ConnectionOptions | SecureContextOptions): Promise<StreamUpgrade> {
  const { connect, createSecureContext, TLSSocket } = await import('node:tls');
  const secureContext = createSecureContext(options);
  return {
    protocol: 'application/ssl-tls',
    async initiate(socket, via) {
      const host = hostOf(via);
      const secure = connect({ ...options, secureContext, socket, host, servername: isIP(host) ? undefined : host });
      return handshake(secure, 'secureConnect').catch((error) => Promise.reject(handshakeError(error, via)));
    },
    accept: (socket) => handshake(new TLSSocket(socket, { isServer: true, secureContext }), 'secure'),
  };
}

/** Resolves once the socket is secure. If the peer fails or hangs up first, it drops the socket and rejects. */
async function handshake(socket: Socket, done: string): Promise<Socket> {
  const hungUp = (): void => void socket.emit('error', new Error('the other side hung up in the TLS handshake'));
  const drop = (): void => void socket.destroy();
  socket.on('error', drop).once('end', hungUp).once('close', hungUp);
  await once(socket, done);
  return socket.off('error', drop).off('end', hungUp).off('close', hungUp);
}
