import { join } from 'node:path';
import type { EndpointBehavior } from '../calling/runtime.ts';
import { dataDirectory } from '../data-directory.ts';
import { messageLogging } from '../logging/message-logging.ts';
import type { Settings } from './node.ts';

export const MESSAGE_LOGGING = `logEntireMessage logMessagesAtServiceLevel logMessagesAtTransportLevel maxMessagesToLog
  maxSizeOfMessageToLog logKnownPii=false logMalformedMessages=false`;

/** From `<messageLogging>`, with its defaults. Either level turns it on, and -1 means no limit. */
export function configuredLogging(settings: Settings): EndpointBehavior {
  const { logMessagesAtServiceLevel, logMessagesAtTransportLevel, logEntireMessage } = settings;
  const limit = (value: Settings[string]): number => (Number(value) === -1 ? Infinity : Number(value));
  const maxMessagesToLog = limit(settings.maxMessagesToLog ?? 10_000);
  const maxSizeOfMessageToLog = limit(settings.maxSizeOfMessageToLog ?? 262_144);
  const isOn = logMessagesAtServiceLevel === true || logMessagesAtTransportLevel === true;
  if (!isOn || maxMessagesToLog === 0 || maxSizeOfMessageToLog === 0) return {};
  return messageLogging({
    file: join(dataDirectory(), 'messages.jsonl'),
    logEntireMessage: logEntireMessage === true,
    maxMessagesToLog,
    maxSizeOfMessageToLog,
  });
}
