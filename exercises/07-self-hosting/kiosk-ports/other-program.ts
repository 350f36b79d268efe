import { once } from 'node:events';
import { createServer, type Server } from 'node:net';

/** Stands in for another program that listens on a port. */
export async function takePort(port: number): Promise<Server> {
  const server = createServer().listen(port, '127.0.0.1');
  await once(server, 'listening');
  return server;
}
