import { setTimeout as delay } from 'node:timers/promises';
import { queueLength } from '../../runtime/index.ts';
import type { Application } from './application.ts';

const pollInterval = 20;
/** How many looks may find the queues unchanged before the run ends without them: about two seconds' worth. */
const patience = 100;

/** A client is done once its messages are queued. This gives the hosts time to serve them, before they are closed. */
export async function queuesServed(application: Application | undefined): Promise<void> {
  const hosts = application?.hosts ?? [];
  const queues = hosts.flatMap((host) => host.endpoints).filter(({ binding }) => binding.scheme === 'net.msmq');
  let last: number[] = [];
  for (let unchanged = 0; unchanged < patience; unchanged++) {
    const lengths = await Promise.all(queues.map(({ listenUri }) => queueLength(listenUri)));
    if (lengths.every((length) => length === 0)) return;
    if (hosts.some((host) => 'state' in host && host.state === 'faulted')) return;
    if (lengths.join() !== last.join()) unchanged = 0;
    last = lengths;
    await delay(pollInterval);
  }
  for (const [index, { listenUri }] of queues.entries()) {
    if (last[index]) console.log(`(The run ends with ${last[index]} still queued at ${listenUri}.)`);
  }
}
