import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { CheckFailure } from './failure.ts';

export interface HttpReply {
  readonly status: number;
  /** By lower-case name. */
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly body: string;
}

export interface SendOptions {
  /** Sent as it is. The content type is JSON's unless `headers` gives another. */
  body?: string | Uint8Array;
  headers?: Record<string, string>;
}

function nobodyAt(address: string | URL): CheckFailure {
  return new CheckFailure(
    `Nothing is listening at ${address}. Check that a host is open, with an endpoint on that port.`,
  );
}

/** Makes one HTTP request, with no runtime in between. It follows no redirect. */
export function send(method: string, address: string | URL, { body, headers }: SendOptions = {}): Promise<HttpReply> {
  const content = body === undefined ? {} : { 'content-type': 'application/json' };
  return new Promise((resolve, reject) => {
    request(address, { method, agent: false, headers: { ...content, ...headers } }, (response) => {
      const { statusCode: status = 0, headers } = response;
      text(response).then((body) => resolve({ status, headers, body }), reject);
    })
      .on('error', (error: NodeJS.ErrnoException) => reject(error.code === 'ECONNREFUSED' ? nobodyAt(address) : error))
      .end(body);
  });
}

/** Sends a request, demands a status of the reply, and gives its JSON. Anything else fails in words that name the call. */
export async function expectJson(
  status: number,
  method: string,
  address: string,
  options?: SendOptions,
): Promise<unknown> {
  const { status: actual, body } = await send(method, address, options);
  if (actual !== status)
    throw new CheckFailure(`${method} ${address} should be answered with ${status}, not ${actual}.`);
  try {
    return JSON.parse(body);
  } catch {
    throw new CheckFailure(
      `${method} ${address} should be answered in JSON, but the body is ${body ? 'not JSON' : 'empty'}.`,
    );
  }
}

/** Posts a body. The content type is SOAP 1.1's unless `headers` gives another. */
export function post(
  address: string | URL,
  body: string | Uint8Array,
  headers: Record<string, string> = {},
): Promise<HttpReply> {
  return send('POST', address, { body, headers: { 'content-type': 'text/xml; charset=utf-8', ...headers } });
}

/** Posts a SOAP 1.1 envelope with this action, and this XML as the content of its Body. */
export function postSoap(address: string | URL, action: string, bodyXml: string): Promise<HttpReply> {
  const envelope = `<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body>${bodyXml}</s:Body></s:Envelope>`;
  return post(address, envelope, { SOAPAction: `"${action}"` });
}
