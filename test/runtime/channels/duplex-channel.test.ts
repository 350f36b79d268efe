import { expect, it, onTestFinished, vi } from 'vitest';
import { Message } from 'wcf-workshop';
import { DuplexChannel } from '../../../shared/runtime/channels/duplex-channel.ts';
import type { LinkEvents } from '../../../shared/runtime/channels/duplex-link.ts';

/** A service's channel to a client that reads nothing until the test says so. */
function stalled(sendTimeout: number) {
  let read = () => {};
  const room = new Promise<void>((resolve) => {
    read = resolve;
  });
  const link = {
    start: vi.fn(),
    write: () => room,
    end: () => room,
    pause: vi.fn(),
    resume: vi.fn(),
    release() {},
    abort: read,
  };
  const channel = new DuplexChannel(link, { side: 'service', sendTimeout });
  onTestFinished(() => channel.abort());
  const notify = async () => void channel.send(new Message()).catch(() => {});
  channel.start({ receive: () => notify().then(() => undefined), ended: async () => {} });
  return { channel, link, read, events: link.start.mock.calls[0]?.[0] as LinkEvents };
}

it('stops reading from a client whose callbacks pile up unread, until it reads them', async () => {
  const { link, read, events } = stalled(Infinity);
  for (let count = 0; count < 2000 && link.pause.mock.calls.length === 0; count++) {
    events.arrived(new Message(), 10);
    await new Promise(setImmediate);
  }
  expect([link.pause.mock.calls.length, link.resume.mock.calls.length]).toEqual([1, 0]);
  read();
  await new Promise(setImmediate);
  expect(link.resume).toHaveBeenCalledOnce();
});

it('lets go of a client that ends its session and never reads the answer', async () => {
  const { channel, events } = stalled(10);
  events.peerEnded();
  await expect(channel.closed).resolves.toBeUndefined();
});
