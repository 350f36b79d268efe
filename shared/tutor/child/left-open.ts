import { leftOpen } from '../../testing/failure.ts';
import { openServers } from '../../testing/network/index.ts';
import type { Problem } from './protocol.ts';

/** For the end of a job: the problem, if a host is still listening. */
export function hostsLeftOpen(): Problem | undefined {
  const open = openServers();
  return open.size > 0 ? { kind: 'left-open', message: leftOpen(open.values()) } : undefined;
}
