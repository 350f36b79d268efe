import { type MessageEvent, messageEvents } from '../diagnostics.ts';
import type { Message } from '../messages/message.ts';

export type Side = MessageEvent['side'];

export interface HttpTrace {
  readonly line: string;
  readonly headers: Readonly<Record<string, unknown>>;
  readonly size: number;
  readonly message?: Message;
  readonly text?: string;
}

const TELLING_HEADERS = new Map([
  ['content-type', 'Content-Type'],
  ['soapaction', 'SOAPAction'],
  ['location', 'Location'],
]);

/** Tells the observers of messages about one HTTP request or response. */
export function traceHttp(side: Side, direction: MessageEvent['direction'], uri: URL, describe: () => HttpTrace): void {
  messageEvents.publish(() => {
    const { line, headers: all, size, message, text } = describe();
    const headers: Record<string, string> = {};
    for (const [name, value] of Object.entries(all)) {
      const spelling = TELLING_HEADERS.get(name.toLowerCase());
      if (spelling) headers[spelling] = String(value);
    }
    const { envelope } = message ?? {};
    return {
      side,
      direction,
      address: uri.href,
      transport: 'http',
      size,
      message,
      envelope,
      text,
      http: { line, headers },
    };
  });
}
