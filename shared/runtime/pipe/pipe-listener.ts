import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { connect, type Server } from 'node:net';
import { listenError } from '../channels/network-errors.ts';
import { type PortLease, trackConnections } from '../channels/shared-ports.ts';
import { AddressAlreadyInUseException } from '../errors.ts';
import { FramingServer } from '../framing/server.ts';
import { privatePipePath } from './pipe-path.ts';

/** Each address has a pipe of its own, so that different programs can listen under net.pipe://localhost. */
export async function listenOnPipe(uri: URL): Promise<PortLease<FramingServer>> {
  const path = privatePipePath(uri);
  const shared = new FramingServer();
  const { server } = shared;
  const sockets = trackConnections(shared);
  await takeOver(server, path).catch((cause: NodeJS.ErrnoException) => {
    if (cause.code !== 'EADDRINUSE') throw listenError(cause, uri);
    throw new AddressAlreadyInUseException(
      `Cannot listen at ${uri.href}: that pipe is in use. Stop the program or host that has it, or choose another path.`,
      { cause },
    );
  });
  // From here on an error is one connection that could not be accepted, which must not end the process.
  server.on('error', () => {});
  const release = (): Promise<void> => {
    for (const socket of sockets) socket.destroy();
    return new Promise((resolve) => server.close(() => resolve()));
  };
  return { shared, uri, release };
}

/** A host that crashed leaves its socket's file behind. Nothing answers there, so it can be replaced. */
async function takeOver(server: Server, path: string): Promise<void> {
  try {
    await once(server.listen(path), 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE' || !(await isAbandoned(path))) throw error;
    rmSync(path, { force: true });
    await once(server.listen(path), 'listening');
  }
}

async function isAbandoned(path: string): Promise<boolean> {
  const probe = connect(path);
  try {
    await once(probe, 'connect');
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ECONNREFUSED';
  } finally {
    probe.destroy();
  }
}
