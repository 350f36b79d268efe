import { once } from 'node:events';
import { Agent, createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { A, action, envelope, RM } from '../ws-http/soap12.ts';

/** A wsDualHttp client's own address. It takes whatever the service posts, and acknowledges none of it. */
async function deafClient(heard: (id: string, body: string) => void): Promise<string> {
  const server = createServer(async (posted, response) => {
    heard(posted.url.slice(1), await text(posted).catch(() => ''));
    response.writeHead(202).end();
  });
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

/** Opens reliable sessions whose messages are written by hand, and that never acknowledge a reply. */
export async function flooder(address: string, binding: 'reliable' | 'dual') {
  const agent = new Agent({ keepAlive: true });
  onTestFinished(() => agent.destroy());
  const posted = new Map<string, string[]>();
  const own = binding === 'dual' && (await deafClient((name, body) => posted.get(name).push(body.slice(0, 2000))));

  function post(headers: string, body: string) {
    const posting = request(address, { method: 'POST', agent, headers: { 'Content-Type': 'application/soap+xml' } });
    const answer = once(posting, 'response').then(async ([response]) => ({
      status: response.statusCode,
      text: await text(response),
    }));
    answer.catch(() => {});
    return { answer, sent: new Promise((resolve) => posting.end(envelope(headers, body), () => resolve(undefined))) };
  }

  let count = 0;
  return async function openSession({ padding = '', offer = `urn:test:offered:${count}` } = {}) {
    const name = String(count++);
    const heard: string[] = [];
    posted.set(name, heard);
    const acksTo = `<r:AcksTo><a:Address>${own ? own + name : `${A}/anonymous`}</a:Address></r:AcksTo>`;
    const created = await post(
      `${action(`${RM}/CreateSequence`)}<a:MessageID>urn:test:create:${name}</a:MessageID>`,
      `<r:CreateSequence>${acksTo}<r:Offer><r:Identifier>${offer}</r:Identifier></r:Offer>${padding}</r:CreateSequence>`,
    ).answer;
    const id = /Identifier[^>]*>([^<]+)</.exec(own ? heard[0] : created.text)?.[1];
    const identifier = `<r:Identifier>${id}</r:Identifier>`;
    return {
      created,
      /** How each message begins that a wsDualHttp service has posted to the client. */
      heard,
      call: (operation: string, number: number, inside: string) =>
        post(
          `${action(`http://tempuri.org/ILimited/${operation}`)}<a:MessageID>urn:test:message:${number}</a:MessageID><r:Sequence>${identifier}<r:MessageNumber>${number}</r:MessageNumber></r:Sequence>`,
          `<${operation} xmlns="http://tempuri.org/">${inside}</${operation}>`,
        ),
      askForAck: () => post(`${action(`${RM}/AckRequested`)}<r:AckRequested>${identifier}</r:AckRequested>`, '').answer,
    };
  };
}
