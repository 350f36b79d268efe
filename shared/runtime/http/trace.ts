import { type MessageEvent, messageEvents } from '../diagnostics.ts';
import type { Message } from '../messages/message.ts';
import { MASK, maskMessage, maskText } from '../messages/secrets.ts';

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
  ['accept', 'Accept'],
  ['allow', 'Allow'],
  ['location', 'Location'],
  ['authorization', 'Authorization'],
  ['www-authenticate', 'WWW-Authenticate'],
]);

/** Tells the observers of messages about one HTTP request or response, with any password masked. */
export function traceHttp(side: Side, direction: MessageEvent['direction'], uri: URL, describe: () => HttpTrace): void {
  messageEvents.publish(() => {
    const { line, headers: all, size, message: whole, text } = describe();
    const message = whole && maskMessage(whole);
    const headers: Record<string, string> = {};
    for (const [name, value] of Object.entries(all)) {
      const spelling = TELLING_HEADERS.get(name.toLowerCase());
      if (spelling && value !== '*/*') headers[spelling] = String(value);
    }
    if (headers.Authorization) headers.Authorization = /^Basic /i.test(headers.Authorization) ? `Basic ${MASK}` : MASK;
    const { envelope } = message ?? {};
    return {
      side,
      direction,
      address: uri.href,
      transport: 'http',
      size,
      message,
      envelope,
      text: text && maskText(text),
      http: { line, headers },
    };
  });
}
