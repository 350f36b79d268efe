import { milliseconds, positive, type Timeout } from '../bindings/settings.ts';
import type { BudgetLimits } from '../channels/session-budget.ts';
import { ArgumentException, describeValue } from '../errors.ts';

export interface ReliableSessionOptions {
  /** Whether messages reach the receiver in the order in which they were sent. By default they do. */
  ordered?: boolean;
  /** How long a side waits to hear from the other before it gives the session up. */
  inactivityTimeout?: Timeout;
  /** How many messages may be on their way at once. */
  maxTransferWindowSize?: number;
  /** How often a message is sent again before the session fails. */
  maxRetryCount?: number;
  /** The wait before the first resend. It doubles with each, up to 16 times this. */
  retryInterval?: Timeout;
  /** How many sessions an endpoint keeps, those waiting for the throttle included. It refuses more. */
  maxSessions?: number;
}

export const RELIABLE_OPTIONS: readonly (keyof ReliableSessionOptions | 'enabled')[] = [
  'enabled',
  'ordered',
  'inactivityTimeout',
  'maxTransferWindowSize',
  'maxRetryCount',
  'retryInterval',
  'maxSessions',
];

/** Those options with their defaults filled in. Times are in milliseconds. */
export interface ReliableSettings {
  readonly ordered: boolean;
  readonly inactivityTimeout: number;
  readonly maxTransferWindowSize: number;
  readonly maxRetryCount: number;
  readonly retryInterval: number;
  readonly maxSessions: number;
  /** The binding's, which size what an endpoint's sessions may hold together. */
  readonly limits: BudgetLimits;
  /** The longest delay of an acknowledgement that WSDL announces: WCF's. This runtime acknowledges at once. */
  readonly acknowledgementInterval: number;
}

/** How many of a session's messages may wait for their operation, and how many replies for their acknowledgement. */
export const MAX_BACKLOG = 256;

export function reliableSettings(options: ReliableSessionOptions, limits: BudgetLimits): ReliableSettings {
  return {
    ordered: flag(options.ordered ?? true, 'ordered'),
    inactivityTimeout: someTime(options.inactivityTimeout ?? 600_000, 'inactivityTimeout'),
    maxTransferWindowSize: positive(options.maxTransferWindowSize ?? 8, 'maxTransferWindowSize'),
    maxRetryCount: positive(options.maxRetryCount ?? 8, 'maxRetryCount'),
    retryInterval: someTime(options.retryInterval ?? 400, 'retryInterval'),
    maxSessions: positive(options.maxSessions ?? 4096, 'maxSessions'),
    limits,
    acknowledgementInterval: 200,
  };
}

/** How long a closing side waits for something that it can do without: time enough for two resends. */
export function lingerTime({ retryInterval }: ReliableSettings): number {
  return 4 * retryInterval;
}

export function flag(value: boolean, setting: string): boolean {
  if (typeof value === 'boolean') return value;
  throw new ArgumentException(`${setting} cannot be ${describeValue(value)}. Give true or false.`);
}

function someTime(timeout: Timeout, setting: string): number {
  const time = milliseconds(timeout, setting);
  if (time > 0) return time;
  throw new ArgumentException(`${setting} cannot be zero. Give a longer time, or leave it out.`);
}
