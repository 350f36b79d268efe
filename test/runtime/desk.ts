// A small service on basicHttp, and bare HTTP peers, for the tests of the core.
import { once } from 'node:events';
import { createServer, type IncomingMessage, type RequestListener, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import * as wcf from 'wcf-workshop';

const { int, operation, string } = wcf;

export const Closed = wcf.dataContract('Closed', { Until: int });
export const IDesk = wcf.serviceContract('IDesk', {
  Echo: operation({ params: { text: string }, returns: string, faults: [Closed] }),
  Note: operation({ params: { text: string }, isOneWay: true }),
});

export const ECHO_ACTION = '"http://tempuri.org/IDesk/Echo"';
export const envelope = (body: string, header = '') =>
  `<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/">${header}<s:Body>${body}</s:Body></s:Envelope>`;
export const echoRequest = (inside: string, header = '') =>
  envelope(`<Echo xmlns="http://tempuri.org/"><text>${inside}</text></Echo>`, header);

export function deskClient(address: string, binding?: wcf.BindingOptions, options?: wcf.ChannelOptions) {
  const client = wcf.createChannel(IDesk, wcf.basicHttpBinding(binding), address, options);
  onTestFinished(() => client.abort());
  return client;
}

/** Hosts IDesk until the test ends. Both operations run `answer`. */
export async function openDesk(
  answer: (text: string) => unknown = (given) => given,
  { binding, ...options }: wcf.HostOptions & { binding?: wcf.BindingOptions } = {},
) {
  const method = (args: { text: string }) => answer(args.text);
  const host = new wcf.ServiceHost({ Echo: method, Note: method }, options);
  onTestFinished(() => host.abort());
  const endpoint = host.addEndpoint(IDesk, wcf.basicHttpBinding(binding), 'http://127.0.0.1:0/Desk');
  await host.open();
  return { host, address: endpoint.address, client: deskClient(endpoint.address) };
}

/** An answer that waits for `release`. `started` resolves when a call has reached it. */
export function heldAnswer() {
  let start: () => void;
  let release: (text: string) => void;
  const started = new Promise<void>((resolve) => {
    start = resolve;
  });
  const released = new Promise<string>((resolve) => {
    release = resolve;
  });
  const answer = () => {
    start();
    return released;
  };
  return { answer, started, release };
}

/** Sends a request for Echo without the runtime. A header given as undefined is left out. */
export async function post(address: string, body: string | Buffer, overrides = {}, method = 'POST') {
  const all = { 'content-type': 'text/xml; charset=utf-8', soapaction: ECHO_ACTION, ...overrides };
  const headers = Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
  const [response]: IncomingMessage[] = await once(
    request(address, { method, headers, agent: false }).end(body),
    'response',
  );
  const { statusCode: status, statusMessage: reason } = response;
  return { status, reason, contentType: response.headers['content-type'], body: await text(response) };
}

/** A bare HTTP server, until the test ends. Gives its address. */
export async function bareServer(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/Desk`;
}

/** The events of an `observe…` function, until the test ends. */
export function watch<T>(observe: (listener: (event: T) => void) => () => void): T[] {
  const events: T[] = [];
  onTestFinished(observe((event) => events.push(event)));
  return events;
}
