import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

const MAX_PIPELINED = 128;
const waiting = new WeakMap<Socket, number>();

/**
 * Waits until the replies before this one have left the connection. A caller may send requests without reading any
 * reply, and if all were served at once, their replies would pile up in memory. One that sends too many is hung up on.
 */
export async function awaitEarlierReplies(response: ServerResponse): Promise<void> {
  const { socket } = response.req;
  const count = (change: number): number => {
    const total = (waiting.get(socket) ?? 0) + change;
    waiting.set(socket, total);
    return total;
  };
  if (count(1) > MAX_PIPELINED) socket.destroy();
  await once(response, 'socket');
  count(-1);
}
