import type { IncomingMessage, ServerResponse } from 'node:http';
import { pathKey } from '../channels/addresses.ts';
import { InvalidOperationException } from '../errors.ts';
import type { ServiceHostBase } from '../hosting/service-host-base.ts';
import type { HttpRoute } from '../http/server.ts';
import type { XmlElement } from '../xml/element.ts';
import { formatXml } from '../xml/format.ts';
import { exportMetadata, hostNameIn, soapEndpoints, usableAddress } from './export-metadata.ts';
import { helpPage } from './help-page.ts';

interface Answer {
  readonly status: number;
  readonly type: string;
  readonly body: string;
}

/** Answers GET at a service's address: the help page, `?wsdl`, `?singleWsdl` and the documents that those import. */
export function metadataRoute(host: ServiceHostBase): HttpRoute {
  return {
    kind: 'metadata',
    accepts: (request) =>
      (request.method === 'GET' || request.method === 'HEAD') &&
      (queryOf(request) === ''
        ? !isWebAddress(host, request)
        : /^(singlewsdl$|(wsdl|xsd)(=|$))/.test(queryOf(request))),
    handle(request: IncomingMessage, response: ServerResponse, uri: URL) {
      const knownAs = hostNameIn(`http://${request.headers.host}`);
      const { status, type, body } = answer(host, queryOf(request), usableAddress(uri.href, knownAs), knownAs);
      response
        .writeHead(status, {
          'Content-Type': `${type}; charset=utf-8`,
          'Content-Length': Buffer.byteLength(body),
          'X-Content-Type-Options': 'nosniff',
        })
        .end(body);
    },
  };
}

/** Where an endpoint without SOAP listens, a plain GET is a call, and the page gives way to it. */
function isWebAddress({ endpoints }: ServiceHostBase, { url = '' }: IncomingMessage): boolean {
  const path = pathKey(url.split('?', 1)[0] ?? '');
  return endpoints.some(
    ({ binding, listenUri }) => binding.messageVersion.soap === 'none' && pathKey(new URL(listenUri).pathname) === path,
  );
}

function answer(host: ServiceHostBase, query: string, location: string, knownAs: string | undefined): Answer {
  if (query === '') {
    const endpoints = soapEndpoints(host, knownAs);
    return { status: 200, type: 'text/html', body: helpPage(host.description.name, location, endpoints) };
  }
  const metadata = exportMetadata(host, knownAs);
  try {
    if (query === 'singlewsdl') return asXml(metadata.singleWsdl());
  } catch (error) {
    if (!(error instanceof InvalidOperationException)) throw error;
    return { status: 400, type: 'text/plain', body: error.message };
  }
  const document = metadata.documents(location).find((candidate) => candidate.query === query);
  if (document) return asXml(document.root);
  return { status: 404, type: 'text/plain', body: `There is no such document. Start from ${location}?wsdl.` };
}

/** Indented, since people read WSDL too. */
function asXml(root: XmlElement): Answer {
  return { status: 200, type: 'text/xml', body: `<?xml version="1.0" encoding="utf-8"?>\n${formatXml(root)}\n` };
}

/** In lower case, and without the `=` that some tools put after a bare `?wsdl`. */
function queryOf({ url = '' }: IncomingMessage): string {
  return (url.split('?')[1] ?? '').toLowerCase().replace(/=$/, '');
}
