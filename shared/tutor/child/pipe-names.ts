import { randomBytes } from 'node:crypto';
import { observeHosts } from '../../runtime/index.ts';

/**
 * Moves every pipe endpoint of this process under a path that no other process has. Pipes have no port 0, so this is
 * their way to a free address. The endpoints say where they really are, so a client can use what is printed.
 */
export function renamePipes(): void {
  const folder = randomBytes(4).toString('hex');
  const renamed = (address: string): string => address.replace(/^net\.pipe:\/\/[^/]*/, `$&/${folder}`);
  observeHosts(({ endpoints }) => {
    for (const endpoint of endpoints) {
      endpoint.address = renamed(endpoint.address);
      endpoint.listenUri = renamed(endpoint.listenUri);
    }
  });
}
