import { type Side, traceHttp } from '../http/trace.ts';
import type { Message } from '../messages/message.ts';
import { gistOf } from './pages.ts';
import type { WebBody } from './web-message.ts';

export interface WebTrace {
  readonly line: string;
  readonly headers: Readonly<Record<string, unknown>>;
  readonly body: WebBody;
  readonly message?: Message;
}

/** Tells the observers of messages about a request or a response. A page is shown by what it says. */
export function traceWeb(side: Side, direction: 'sent' | 'received', uri: URL, { body, ...rest }: WebTrace): void {
  traceHttp(side, direction, uri, () => {
    const gist = gistOf(body);
    return { ...rest, size: body.bytes.length, text: gist === undefined ? body.bytes.toString() : `(A page) ${gist}` };
  });
}
