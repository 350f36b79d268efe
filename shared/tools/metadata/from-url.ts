import type { ClientCredentials } from '../../runtime/channels/credentials.ts';
import { createChannel } from '../../runtime/client/create-channel.ts';
import { messageOf } from '../../runtime/errors.ts';
import { Message } from '../../runtime/messages/message.ts';
import { IMetadataExchange } from '../../runtime/metadata/mex.ts';
import { createBinding } from '../import/bindings.ts';
import { ToolError } from '../tool-error.ts';
import {
  Budget,
  documentOf,
  isSchema,
  isWsdl,
  MAX_BYTES,
  type MetadataDocument,
  parseDocument,
  satisfies,
  TooMuchMetadata,
} from './document.ts';
import { type Access, download, TIMEOUT_SECONDS } from './download.ts';
import { followImports, type Metadata } from './follow.ts';

const MEX_BINDINGS: Readonly<Record<string, string>> = {
  'http:': 'wsHttpBinding',
  'https:': 'mexHttpsBinding',
  'net.tcp:': 'netTcpBinding',
  'net.pipe:': 'netNamedPipeBinding',
};

interface Attempt {
  readonly label: string;
  run(): Promise<Metadata>;
}

/** Asks a service to describe itself: at the address as given, then with `?wsdl`, then through mex. */
export async function metadataFromUrl(address: string, credentials: ClientCredentials): Promise<Metadata> {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !MEX_BINDINGS[url.protocol]) {
    throw new ToolError(`${address} is not an address to ask.`, 'Use one with http, https, net.tcp or net.pipe.');
  }
  if (url.username || url.password) {
    throw new ToolError('An address cannot hold a user name or password.', 'Use --user and --password.');
  }
  const failures: string[] = [];
  for (const { label, run } of attemptsFor(url, { credentials, origin: url.origin })) {
    try {
      return await run();
    } catch (error) {
      // With no answer or no trust, another path at the same host is not worth a try.
      if ((error instanceof ToolError && error.exitStatus === 1) || error instanceof TooMuchMetadata) throw error;
      failures.push(`  ${label}: ${messageOf(error)}`);
    }
  }
  throw new ToolError(
    [`No metadata was found at ${address}.`, ...failures].join('\n'),
    'Check the address. A service publishes metadata only with serviceMetadata({ httpGetEnabled: true }) or a mex endpoint.',
    1,
  );
}

function attemptsFor(url: URL, access: Access): Attempt[] {
  const bare = url.href.replace(/[?#].*/, '');
  const gets = url.protocol.startsWith('http') ? new Set([url.href, `${bare}?wsdl`]) : [];
  const exchanges = /\/mex\/?$/i.test(bare) ? [bare] : [bare, `${bare.replace(/\/$/, '')}/mex`];
  return [
    ...[...gets].map((href) => ({ label: `GET ${href}`, run: () => viaGet(new URL(href), access) })),
    ...exchanges.map((href) => ({ label: `mex at ${href}`, run: () => viaMex(new URL(href), access) })),
  ];
}

async function viaGet(url: URL, access: Access): Promise<Metadata> {
  const fetchOnce = cachingFetcher(access);
  const first = await fetchOnce(url);
  if (!isWsdl(first.root)) throw new Error('It is a schema, not a WSDL.');
  return followImports([first], async ({ location }, from) =>
    location ? [await fetchOnce(new URL(location, from.location))] : [],
  );
}

async function viaMex(url: URL, access: Access): Promise<Metadata> {
  const options = { maxReceivedMessageSize: MAX_BYTES, sendTimeout: TIMEOUT_SECONDS * 1000 };
  const binding = createBinding({ name: MEX_BINDINGS[url.protocol] ?? '', options });
  await using client = createChannel(IMetadataExchange, binding, url.href, { credentials: access.credentials });
  const reply = await client.Get(new Message());
  if (reply.fault) throw new Error(reply.fault.reason);
  const sections = reply.body[0]?.children.flatMap(({ children }) => children) ?? [];
  const documents = sections.filter((root) => isWsdl(root) || isSchema(root)).map((root) => documentOf(root, url.href));
  if (documents.length === 0) throw new Error('The reply holds no WSDL.');

  const fetchOnce = cachingFetcher(access);
  return followImports(documents, async (reference, from, loaded) => {
    if (!reference.location || loaded.some((document) => satisfies(document, reference))) return [];
    return [await fetchOnce(new URL(reference.location, from.location))];
  });
}

function cachingFetcher(access: Access): (url: URL) => Promise<MetadataDocument> {
  const budget = new Budget();
  const fetched = new Map<string, Promise<MetadataDocument>>();
  return (address) => {
    const document =
      fetched.get(address.href) ??
      download(address, budget, access).then(({ url, bytes }) => parseDocument(bytes, url.href));
    fetched.set(address.href, document);
    return document;
  };
}
