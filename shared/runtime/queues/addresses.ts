import { pathKey } from '../channels/addresses.ts';
import { ArgumentException } from '../errors.ts';

/** Where expired and rejected messages go, unless their sender names another queue. */
export const SYSTEM_DEAD_LETTERS = 'system$;deadxact';

/** MSMQ's limit, which also leaves room for subqueues within RabbitMQ's. */
const LONGEST_NAME = 124;
const EXAMPLE = 'as in net.msmq://localhost/private/orders';

/** The queue that an address names, such as `private/orders`. Letter case does not count. */
export function queueName(uri: URL): string {
  const name = pathKey(uri.pathname).slice(1);
  const problem = problemWith(name, uri);
  if (problem) throw new ArgumentException(`The address ${uri.href} ${problem}.`);
  return name;
}

function problemWith(name: string, { protocol }: URL): string | undefined {
  if (protocol !== 'net.msmq:' || /^(private)?\/?(;|$)/.test(name)) return `names no queue. Write it ${EXAMPLE}`;
  if (name.startsWith('private$')) return `has the $ of an MSMQ path, which an address leaves out, ${EXAMPLE}`;
  if (!/^(system\$;deadxact|[^;\p{Cc}]+)(;poison)*$/u.test(name)) {
    return 'names a subqueue that does not exist. The only one is ;poison';
  }
  if (Buffer.byteLength(name.replaceAll(';poison', '')) <= LONGEST_NAME) return undefined;
  return `is too long. Keep a queue's name within ${LONGEST_NAME} bytes`;
}

export function poisonQueueOf(queue: string): string {
  return `${queue};poison`;
}

export function isPoisonQueue(queue: string): boolean {
  return queue.endsWith(';poison');
}
