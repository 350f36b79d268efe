import { join } from 'node:path';
import { isThisMachine } from '../channels/addresses.ts';
import { dataDirectory } from '../data-directory.ts';
import { ArgumentException, NotSupportedException } from '../errors.ts';
import { RabbitStore } from './rabbit-store.ts';
import { SqliteStore } from './sqlite-store.ts';
import type { StoreLocation } from './store.ts';

/** Checks a broker's URL. It may hold a password, so no error repeats it. */
export function parseBroker(broker: string | undefined): URL | undefined {
  if (broker === undefined) return undefined;
  const text = String(broker).trim();
  // An @ after the host means that an unescaped / ? or # has cut the password in two.
  if (/^amqps?:\/\/[^/?#]+([/?][^@#]*)?$/i.test(text) && URL.canParse(text)) return new URL(text);
  throw new ArgumentException(
    'The broker is not an AMQP URL. Write it as amqp://user:password@host:5672/vhost, with any / ? # or % in the password percent-encoded.',
  );
}

/** Where the queue at an address is kept: by the broker if there is one, and else in this machine's data directory. */
export function locate(uri: URL, broker: URL | undefined): StoreLocation {
  if (broker) {
    const name = `${broker.protocol}//${broker.host}${broker.pathname.replace(/\/$/, '')}`;
    return { name, open: () => RabbitStore.open(broker, name) };
  }
  if (!isThisMachine(uri)) {
    throw new NotSupportedException(
      `The queue ${uri.href} is on another machine, and this binding keeps its queues in a local file. Use localhost, or give both sides the same broker.`,
    );
  }
  const name = join(dataDirectory(), 'queues', 'queues.db');
  return { name, open: () => SqliteStore.open(name) };
}
