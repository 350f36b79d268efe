import { callObserver } from '../behaviors/inspectors.ts';
import { positive } from '../bindings/settings.ts';
import type { CallInfo, EndpointBehavior } from '../calling/runtime.ts';
import type { OperationDescription } from '../contracts/description.ts';
import { ArgumentException } from '../errors.ts';
import { writeEnvelope } from '../messages/envelope.ts';
import { Message } from '../messages/message.ts';
import { onlyKeys } from '../options.ts';
import { copyOf, mapChildren } from '../xml/copy.ts';
import { writeXml } from '../xml/text-writer.ts';
import { logFile } from './log-file.ts';
import { type IsSecret, maskHttpHeaders, maskXml, secretNames } from './masking.ts';
import { webContent } from './web-content.ts';

/** One message in the log. Its secrets are already masked. */
export interface MessageLogEntry {
  /** In UTC, as ISO 8601. */
  readonly time: string;
  readonly direction: 'sent' | 'received';
  readonly kind: 'request' | 'reply' | 'fault';
  /** Null for a request that matches no operation, and for the fault that answers it. */
  readonly operation: string | null;
  readonly action: string | null;
  readonly httpHeaders: Readonly<Record<string, string>>;
  /** The envelope as XML, however it travelled. For REST, the request line or the status, then the body. */
  readonly text: string;
  /** Whether `text` was cut at `maxSizeOfMessageToLog`. */
  readonly isTruncated: boolean;
}

export interface MessageLoggingOptions {
  /** Is given each entry. */
  log?: (entry: MessageLogEntry) => void;
  /** Has each entry added to it, as a line of JSON. */
  file?: string | URL;
  /** Members, parameters and headers to mask, besides those that are named like a password. Letter case does not count. */
  mask?: readonly string[];
  /** With `false`, bodies are left out. */
  logEntireMessage?: boolean;
  /** Later messages are not logged. By default there is no limit. */
  maxMessagesToLog?: number;
  /** In characters. */
  maxSizeOfMessageToLog?: number;
}

/** A behavior that records each message, with passwords masked. A log that fails never fails a call. */
export function messageLogging(options: MessageLoggingOptions = {}): EndpointBehavior {
  onlyKeys(
    options,
    ['log', 'file', 'mask', 'logEntireMessage', 'maxMessagesToLog', 'maxSizeOfMessageToLog'],
    'messageLogging',
  );
  const { log, file, mask = [], logEntireMessage = true } = options;
  if (typeof log !== 'function' && !file) {
    throw new ArgumentException(
      'messageLogging needs somewhere to write. Give it { log: aFunction } or { file: aPath }.',
    );
  }
  if (!Array.isArray(mask)) throw new ArgumentException('mask is a list of names. Put them in [ ].');
  let room = positive(options.maxMessagesToLog ?? Infinity, 'maxMessagesToLog');
  const longest = positive(options.maxSizeOfMessageToLog ?? 262_144, 'maxSizeOfMessageToLog');
  const append = file ? logFile(file) : undefined;
  const secrets = new Map<OperationDescription | undefined, IsSecret>();

  const record = (direction: MessageLogEntry['direction'], message: Message, call: CallInfo): void => {
    if (room-- <= 0) return;
    const isSecret = secrets.get(call.operation) ?? secretNames(mask, call.operation);
    secrets.set(call.operation, isSecret);
    const text = contentOf(message, call, isSecret, logEntireMessage);
    const entry: MessageLogEntry = {
      time: new Date().toISOString(),
      direction,
      kind: kindOf(message, call),
      operation: call.operation?.name ?? null,
      action: message.action ?? null,
      httpHeaders: maskHttpHeaders(message.properties.httpHeaders, isSecret),
      text: text.slice(0, longest),
      isTruncated: text.length > longest,
    };
    append?.(entry);
    log?.(entry);
  };
  return callObserver({
    sent: (message, call) => record('sent', message, call),
    received: (message, call) => record('received', message, call),
  });
}

function kindOf(message: Message, { request }: CallInfo): MessageLogEntry['kind'] {
  if (message === request) return 'request';
  return message.fault ? 'fault' : 'reply';
}

function contentOf(message: Message, call: CallInfo, isSecret: IsSecret, withBody: boolean): string {
  const { messageVersion, operation } = call;
  if (messageVersion.soap === 'none') return webContent(message, operation, isSecret, withBody);
  const envelope = message.envelope ?? writeEnvelope(new Message(message), messageVersion);
  const shown = mapChildren(envelope, (part) => (withBody || part.name === 'Header' ? part : copyOf(part, '')));
  return writeXml(maskXml(shown, isSecret));
}
