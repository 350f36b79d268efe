import { formatXml, type MessageEvent, observeMessages } from '../../runtime/index.ts';

const longestLine = 600;
const mostLines = 200;

export const isFromClient = ({ side, direction }: MessageEvent): boolean =>
  (side === 'client') === (direction === 'sent');

/** Sees each message once, though both its sender and its receiver may be in this process. */
export function observeEachMessage(listener: (event: MessageEvent) => void): void {
  const onTheirWay: MessageEvent[] = [];
  observeMessages((event) => {
    if (event.direction === 'sent') {
      if (onTheirWay.push(event) > 1000) onTheirWay.shift();
      return listener(event);
    }
    // A receiver that refused a message may not have read all of it, and so not know its size.
    const isUnread = !event.envelope && !event.text;
    const index = onTheirWay.findIndex((sent) => sent.side !== event.side && (isUnread || sent.size === event.size));
    if (index < 0) listener(event);
    else onTheirWay.splice(index, 1);
  });
}

function bodyOf({ envelope, text = '' }: MessageEvent): string {
  try {
    return envelope || text.startsWith('<') ? formatXml(envelope ?? text, 76) : text;
  } catch {
    return text;
  }
}

function shortened(body: string): string[] {
  const lines = body ? body.split('\n') : [];
  const shown = lines
    .slice(0, mostLines)
    .map((line) => (line.length > longestLine ? `${line.slice(0, 200)} … ${line.slice(-60)}` : line));
  return lines.length > mostLines ? [...shown, `… and ${lines.length - mostLines} more lines`] : shown;
}

/** A message for people: who sent it where, what HTTP says of it, and its XML. Long ones are cut short. */
export function describeMessage(event: MessageEvent): string {
  const { address, size, http, message } = event;
  const body = bodyOf(event);
  const title = isFromClient(event) ? `client → service at ${address}` : 'client ← service';
  // Without addressing, a reply's action never goes on the wire, and a request's is among the HTTP headers.
  const action = message?.action && body.includes(`>${message.action}<`) ? [`Action: ${message.action}`] : [];
  const head = http ? [http.line, ...Object.entries(http.headers).map(([name, value]) => `${name}: ${value}`)] : [];
  const lines = [...head, ...action, ...shortened(body)];
  return [`${title} (${size} bytes)`, ...lines.map((line) => `  ${line}`)].join('\n');
}
