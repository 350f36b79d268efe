import { request } from 'node:http';
import { text } from 'node:stream/consumers';

export interface HttpReply {
  readonly status: number;
  /** By lower-case name. */
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly body: string;
}

/** Posts a body with no runtime in between. The content type is SOAP 1.1's unless `headers` gives another. */
export function post(
  address: string | URL,
  body: string | Uint8Array,
  headers: Record<string, string> = {},
): Promise<HttpReply> {
  const options = { method: 'POST', agent: false, headers: { 'content-type': 'text/xml; charset=utf-8', ...headers } };
  return new Promise((resolve, reject) => {
    request(address, options, (response) => {
      const { statusCode: status = 0, headers } = response;
      text(response).then((body) => resolve({ status, headers, body }), reject);
    })
      .on('error', reject)
      .end(body);
  });
}

/** Posts a SOAP 1.1 envelope with this action, and this XML as the content of its Body. */
export function postSoap(address: string | URL, action: string, bodyXml: string): Promise<HttpReply> {
  const envelope = `<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body>${bodyXml}</s:Body></s:Envelope>`;
  return post(address, envelope, { SOAPAction: `"${action}"` });
}
