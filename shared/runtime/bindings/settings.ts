import type { EndpointBehavior } from '../calling/runtime.ts';
import { ArgumentException, describeValue, NotSupportedException } from '../errors.ts';
import { Duration } from '../values/duration.ts';
import { DEFAULT_MAX_DEPTH } from '../xml/tree-builder.ts';
import { expectKnownOptions, type KnownOptions } from './known-options.ts';
import { valueQuotas } from './reader-quotas.ts';

/** A length of time: milliseconds, a `Duration`, or a config file's text such as `'00:01:30'` or `'Infinite'`. */
export type Timeout = number | Duration | string;

/** The options that every binding takes. */
export interface BindingOptions {
  openTimeout?: Timeout;
  closeTimeout?: Timeout;
  /** How long a call may take, reply included. */
  sendTimeout?: Timeout;
  /** How long a service keeps a session in which nothing happens. */
  receiveTimeout?: Timeout;
  /** In bytes. It limits what this side receives, not what it sends. */
  maxReceivedMessageSize?: number;
  /** On a service: the connections that its port keeps open. Where endpoints share a port, the largest counts. */
  maxOpenConnections?: number;
  /** The bytes of an endpoint's unfinished requests, over all its sessions. As in WCF, 0 means the default. */
  maxPendingMessagesTotalSize?: number;
  /** These two, and the last two reader quotas, tune .NET's buffers. They are accepted, and change nothing here. */
  maxBufferSize?: number;
  maxBufferPoolSize?: number;
  readerQuotas?: {
    maxDepth?: number;
    maxStringContentLength?: number;
    maxArrayLength?: number;
    maxBytesPerRead?: number;
    maxNameTableCharCount?: number;
  };
  /** A binding that can be secured has more modes. */
  security?: { mode?: 'none' };
}

/** Those options with WCF's defaults filled in. Times are in milliseconds. */
export interface BindingSettings {
  readonly openTimeout: number;
  readonly closeTimeout: number;
  readonly sendTimeout: number;
  readonly receiveTimeout: number;
  readonly maxReceivedMessageSize: number;
  readonly maxOpenConnections: number;
  readonly maxPendingMessagesTotalSize: number;
  readonly maxDepth: number;
  /** Behaviors that every endpoint with this binding has. */
  readonly behaviors?: readonly EndpointBehavior[];
}

export const DEFAULT_MAX_OPEN_CONNECTIONS = 10_240;
const MINUTE = 60_000;
/** Documents are walked recursively, so a larger quota (often "the largest int") counts as this. */
const DEEPEST = 2000;

/** The settings of a binding that cannot be secured. */
export function unsecuredSettings(binding: string, options: BindingOptions, own?: KnownOptions): BindingSettings {
  const settings = bindingSettings(binding, options, own);
  const { security = {} } = options;
  const mode: unknown = typeof security === 'object' ? (security?.mode ?? 'none') : security;
  if (String(mode).toLowerCase() === 'none') return settings;
  throw new NotSupportedException(
    `The security mode '${mode}' is not supported on this binding, whose only mode is 'none'. For TLS, use netTcpBinding, netHttpBinding or wsHttpBinding.`,
  );
}

/** Leaves `security` to the caller. `own` names the options that this binding has besides the common ones. */
export function bindingSettings(
  binding: string,
  options: Omit<BindingOptions, 'security'>,
  own: KnownOptions = {},
): BindingSettings {
  expectKnownOptions(binding, options, own);
  return {
    openTimeout: milliseconds(options.openTimeout ?? MINUTE, 'openTimeout'),
    closeTimeout: milliseconds(options.closeTimeout ?? MINUTE, 'closeTimeout'),
    sendTimeout: milliseconds(options.sendTimeout ?? MINUTE, 'sendTimeout'),
    receiveTimeout: milliseconds(options.receiveTimeout ?? 10 * MINUTE, 'receiveTimeout'),
    maxReceivedMessageSize: positive(options.maxReceivedMessageSize ?? 65_536, 'maxReceivedMessageSize'),
    maxOpenConnections: positive(options.maxOpenConnections ?? DEFAULT_MAX_OPEN_CONNECTIONS, 'maxOpenConnections'),
    maxPendingMessagesTotalSize: positive(
      options.maxPendingMessagesTotalSize || 8 * 2 ** 20,
      'maxPendingMessagesTotalSize',
    ),
    maxDepth: Math.min(positive(options.readerQuotas?.maxDepth ?? DEFAULT_MAX_DEPTH, 'maxDepth'), DEEPEST),
    ...quotaBehaviors(options),
  };
}

/** No value is longer than the message that holds it, so only a tighter quota needs a check. */
function quotaBehaviors({
  readerQuotas,
  maxReceivedMessageSize = 65_536,
}: BindingOptions): Pick<BindingSettings, 'behaviors'> {
  const maxStringContentLength = positive(readerQuotas?.maxStringContentLength ?? Infinity, 'maxStringContentLength');
  const maxArrayLength = positive(readerQuotas?.maxArrayLength ?? Infinity, 'maxArrayLength');
  if (Math.min(maxStringContentLength, maxArrayLength) >= maxReceivedMessageSize) return {};
  return { behaviors: [valueQuotas({ maxStringContentLength, maxArrayLength })] };
}

const TIME_SPAN = /^(?:(\d+)$|(?:(\d+)[.:])??([01]?\d|2[0-3]):([0-5]?\d)(?::([0-5]?\d(?:\.\d{1,7})?))?$)/;

export function milliseconds(timeout: Timeout, setting: string): number {
  const value = typeof timeout === 'string' ? parseTimeSpan(timeout.trim()) : timeout;
  const count = value instanceof Duration ? value.totalMilliseconds : value;
  if (typeof count === 'number' && count >= 0) return count;
  throw new ArgumentException(
    `${setting} cannot be ${describeValue(timeout)}. Give milliseconds, or hours:minutes:seconds as in '00:01:30'.`,
  );
}

/** .NET's `[days.]hours:minutes[:seconds]`. A bare number is days. */
function parseTimeSpan(text: string): number | undefined {
  if (text.toLowerCase() === 'infinite') return Infinity;
  const match = TIME_SPAN.exec(text);
  if (!match) return undefined;
  const part = (index: number): number => Number(match[index] ?? 0);
  return Math.round(((((part(1) + part(2)) * 24 + part(3)) * 60 + part(4)) * 60 + part(5)) * 1000);
}

export function positive(value: number, setting: string): number {
  if (value > 0 && (Number.isInteger(value) || value === Infinity)) return value;
  throw new ArgumentException(`${setting} cannot be ${describeValue(value)}. Give a whole number above 0.`);
}

/** The first choice is the default. */
export function oneOf<const T extends string>(choices: readonly [T, ...T[]], value: T | undefined, setting: string): T {
  if (value === undefined || choices.includes(value)) return value ?? choices[0];
  throw new ArgumentException(
    `${setting} cannot be ${describeValue(value)}. Choose from ${choices.map(describeValue).join(', ')}.`,
  );
}
