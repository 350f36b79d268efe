import { type BindingOptions, milliseconds, oneOf, type Timeout } from '../bindings/settings.ts';
import { parseAddress } from '../channels/addresses.ts';
import { ArgumentException, describeValue } from '../errors.ts';
import { queueName, SYSTEM_DEAD_LETTERS } from './addresses.ts';
import { parseBroker } from './locations.ts';

export type ReceiveErrorHandling = 'fault' | 'drop' | 'reject' | 'move';

export interface NetMsmqBindingOptions extends BindingOptions {
  /** How many times a failed message is tried again at once. The default is 5. */
  receiveRetryCount?: number;
  /** How many more rounds of those attempts it gets, each after `retryCycleDelay`. The default is 2. */
  maxRetryCycles?: number;
  /** The default is 30 minutes. Later messages are served meanwhile. */
  retryCycleDelay?: Timeout;
  /** What follows the last attempt. The default, `'fault'`, stops the host; `'move'` uses the poison queue. */
  receiveErrorHandling?: ReceiveErrorHandling;
  /** The sender's: how long a message may wait for its service. The default is a day. */
  timeToLive?: Timeout;
  /** The sender's: where its expired and rejected messages go. The default is `'system'`. */
  deadLetterQueue?: 'none' | 'system' | 'custom';
  customDeadLetterQueue?: string;
  /** Every queue here is durable and transactional, whatever these two say. */
  durable?: boolean;
  exactlyOnce?: boolean;
  /** The URL of a RabbitMQ broker to keep the queues, in place of the SQLite file: `amqp://user:password@host`. */
  broker?: string;
}

export const QUEUE_OPTIONS: Record<Exclude<keyof NetMsmqBindingOptions, keyof BindingOptions>, true> = {
  receiveRetryCount: true,
  maxRetryCycles: true,
  retryCycleDelay: true,
  receiveErrorHandling: true,
  timeToLive: true,
  deadLetterQueue: true,
  customDeadLetterQueue: true,
  durable: true,
  exactlyOnce: true,
  broker: true,
};

/** Those options with WCF's defaults filled in. Times are in milliseconds. */
export interface QueueSettings {
  readonly receiveRetryCount: number;
  readonly maxRetryCycles: number;
  readonly retryCycleDelay: number;
  readonly receiveErrorHandling: ReceiveErrorHandling;
  readonly timeToLive: number;
  /** A queue's name; undefined if such messages are thrown away. */
  readonly deadLetterQueue: string | undefined;
  readonly broker: URL | undefined;
}

export function queueSettings(options: NetMsmqBindingOptions): QueueSettings {
  return {
    receiveRetryCount: count(options.receiveRetryCount ?? 5, 'receiveRetryCount'),
    maxRetryCycles: count(options.maxRetryCycles ?? 2, 'maxRetryCycles'),
    retryCycleDelay: milliseconds(options.retryCycleDelay ?? '00:30:00', 'retryCycleDelay'),
    receiveErrorHandling: oneOf(
      ['fault', 'drop', 'reject', 'move'],
      options.receiveErrorHandling,
      'receiveErrorHandling',
    ),
    timeToLive: milliseconds(options.timeToLive ?? '1.00:00:00', 'timeToLive'),
    deadLetterQueue: deadLetterQueueOf(options),
    broker: parseBroker(options.broker),
  };
}

function deadLetterQueueOf(options: NetMsmqBindingOptions): string | undefined {
  const { deadLetterQueue = 'system', customDeadLetterQueue } = options;
  const isCustom = oneOf(['none', 'system', 'custom'], deadLetterQueue, 'deadLetterQueue') === 'custom';
  if (isCustom !== Boolean(customDeadLetterQueue)) {
    throw new ArgumentException(
      "deadLetterQueue: 'custom' and customDeadLetterQueue go together. Give both or neither.",
    );
  }
  if (customDeadLetterQueue) return queueName(parseAddress(customDeadLetterQueue));
  return deadLetterQueue === 'system' ? SYSTEM_DEAD_LETTERS : undefined;
}

function count(value: number, setting: string): number {
  if (Number.isInteger(value) && value >= 0) return value;
  throw new ArgumentException(`${setting} cannot be ${describeValue(value)}. Give a whole number, 0 or more.`);
}
