import { type MessageEvent, observeMessages } from '../../runtime/index.ts';

export const isFromClient = ({ side, direction }: MessageEvent): boolean =>
  (side === 'client') === (direction === 'sent');

/** Sees each message once, though both its sender and its receiver may be in this process. */
export function observeEachMessage(listener: (event: MessageEvent) => void): void {
  const onTheirWay: MessageEvent[] = [];
  observeMessages((event) => {
    // A queued message makes two journeys, at different times: into the queue, and out of it.
    if (event.transport === 'queue') return listener(event);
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
