import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { createChannel, ServiceHost, serviceContract, webHttp, webHttpBinding } from 'wcf-workshop';

/** Sends the path exactly as it is given, and follows no redirect. */
export function send(address: string, method: string, path: string, body?, headers = {}) {
  const { hostname, port, pathname } = new URL(address);
  const type = body === undefined ? {} : { 'content-type': 'application/json' };
  const options = { hostname, port, method, path: pathname + path, agent: false, headers: { ...type, ...headers } };
  return new Promise<{ status: number; headers; body: string }>((resolve, reject) => {
    request(options, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
    )
      .on('error', reject)
      .end(body);
  });
}

/** Hosts operations on webHttp until the test ends. One that `methods` leaves out gives its name and arguments. */
export async function serve(operations, methods = {}, { web = {}, binding = {}, behaviors = [] } = {}) {
  const contract = serviceContract('IWeb', operations);
  const echoes = Object.keys(operations).map((name) => [
    name,
    (args) => [name, ...Object.values(args).map(String)].join(' '),
  ]);
  const host = new ServiceHost({ ...Object.fromEntries(echoes), ...methods }, { behaviors });
  onTestFinished(() => host.abort());
  const endpoint = host.addEndpoint(contract, webHttpBinding(binding), 'http://127.0.0.1:0/api', {
    behaviors: [webHttp(web)],
  });
  await host.open();
  const { address } = endpoint;
  const client = createChannel(contract, webHttpBinding(), address, { behaviors: [webHttp(web)] });
  onTestFinished(() => client.abort());
  return {
    address,
    client,
    send: (method, path, body?, headers?) => send(address, method, path, body, headers),
    get: (path, headers?) => send(address, 'GET', path, undefined, headers),
  };
}
