import { once } from 'node:events';
import { Agent, createServer, type IncomingMessage, request, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export const MISHAPS = [
  'pass',
  'dropRequest',
  'dropResponse',
  'badGateway',
  'repeat',
  'delay',
  'delayResponse',
] as const;
export type Mishap = (typeof MISHAPS)[number];

/** One POST on its way through the relay. */
export interface Post {
  readonly body: string;
  /** The last part of the action, such as `CreateSequence` or an operation's name. */
  readonly action: string;
  readonly number: number | undefined;
  readonly isToClient: boolean;
}

/** Decides what happens to a POST. It may also hold it up, for as long as it likes. */
export type Plan = (post: Post) => Mishap | Promise<Mishap>;

/** A plan that gives these mishaps to the first POSTs, and lets the rest pass. */
export function inTurn(mishaps: readonly Mishap[], matches = (_post: Post) => true): Plan {
  const left = [...mishaps];
  return (post) => (matches(post) && left.shift()) || 'pass';
}

/**
 * A bad network in front of one loopback service. A delayed message is overtaken by the next POST in its direction,
 * so nothing waits for a clock. A duplex client's own address is replaced, so that the way back is relayed too.
 */
export async function startRelay(address: string, plan: Plan) {
  const service = new URL(address);
  const clients = new Map<string, URL>();
  const posts: Post[] = [];
  const agent = new Agent({ keepAlive: true });
  const delayed: { isToClient: boolean; release(): void }[] = [];

  async function forward(target: URL, incoming: IncomingMessage, body: string) {
    const headers = { 'Content-Type': incoming.headers['content-type'] };
    const [response] = await once(request(target, { method: 'POST', agent, headers }).end(body), 'response');
    return { status: response.statusCode, type: response.headers['content-type'], body: await text(response) };
  }

  function throughRelay(body: string): string {
    return body.replace(/(?<=Address>)http:\/\/localhost:\d+\/[\da-f-]{36}/g, (own) => {
      const client = new URL(own);
      clients.set(client.pathname, client);
      return origin + client.pathname;
    });
  }

  async function relay(incoming: IncomingMessage, outgoing: ServerResponse) {
    const client = clients.get(incoming.url ?? '');
    const isToClient = client !== undefined;
    const body = throughRelay(await text(incoming));
    const number = /MessageNumber>(\d+)/.exec(body)?.[1];
    const action = /Action[^>]*>[^<]*\/(\w+)</.exec(body)?.[1] ?? '';
    const post = { body, action, number: number ? Number(number) : undefined, isToClient };
    const overtaken = delayed.filter((other) => other.isToClient === isToClient);
    const beOvertaken = () => new Promise<void>((release) => delayed.push({ isToClient, release }));
    posts.push(post);
    setImmediate(() => overtaken.map(({ release }) => release()));

    const mishap = await plan(post);
    if (mishap === 'dropRequest') return outgoing.destroy();
    if (mishap === 'badGateway') return outgoing.writeHead(502).end();
    if (mishap === 'delay') await beOvertaken();
    if (mishap === 'repeat') forward(client ?? service, incoming, body).catch(() => {});
    const response = await forward(client ?? service, incoming, body);
    if (mishap === 'dropResponse') return outgoing.destroy();
    if (mishap === 'delayResponse') await beOvertaken();
    return outgoing
      .writeHead(response.status, response.type ? { 'Content-Type': response.type } : {})
      .end(response.body);
  }

  const server = createServer((incoming, outgoing) => {
    relay(incoming, outgoing).catch(() => outgoing.writeHead(404).end());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    via: origin + service.pathname,
    posts,
    count: (action: string) => posts.filter((post) => post.action === action).length,
    async [Symbol.asyncDispose]() {
      agent.destroy();
      server.close();
      server.closeAllConnections();
    },
  };
}
