import { createChannel } from '../../runtime/client/create-channel.ts';
import { Message } from '../../runtime/messages/message.ts';
import { IMetadataExchange } from '../../runtime/metadata/mex.ts';
import { createBinding } from '../import/bindings.ts';
import { reasonOf, ToolError } from '../tool-error.ts';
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
import { download, TIMEOUT_SECONDS, Unreachable } from './download.ts';
import { followImports, type Metadata } from './follow.ts';

const MEX_BINDINGS: Readonly<Record<string, string>> = {
  'http:': 'wsHttpBinding',
  'https:': 'wsHttpBinding',
  'net.tcp:': 'netTcpBinding',
  'net.pipe:': 'netNamedPipeBinding',
};

interface Attempt {
  readonly label: string;
  run(): Promise<Metadata>;
}

/** Asks a service to describe itself: at the address as given, then with `?wsdl`, then through mex. */
export async function metadataFromUrl(address: string): Promise<Metadata> {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !MEX_BINDINGS[url.protocol]) {
    throw new ToolError(`${address} is not an address to ask.`, 'Use one with http, https, net.tcp or net.pipe.');
  }
  const failures: string[] = [];
  for (const { label, run } of attemptsFor(url)) {
    try {
      return await run();
    } catch (error) {
      if (error instanceof Unreachable || error instanceof TooMuchMetadata) throw error;
      failures.push(`  ${label}: ${reasonOf(error)}`);
    }
  }
  throw new ToolError(
    [`No metadata was found at ${address}.`, ...failures].join('\n'),
    'Check the address. A service publishes metadata only with serviceMetadata({ httpGetEnabled: true }) or a mex endpoint.',
    1,
  );
}

function attemptsFor(url: URL): Attempt[] {
  const bare = url.href.replace(/[?#].*/, '');
  const gets = url.protocol.startsWith('http') ? new Set([url.href, `${bare}?wsdl`]) : [];
  const exchanges = /\/mex\/?$/i.test(bare) ? [bare] : [bare, `${bare.replace(/\/$/, '')}/mex`];
  return [
    ...[...gets].map((href) => ({ label: `GET ${href}`, run: () => viaGet(new URL(href)) })),
    ...exchanges.map((href) => ({ label: `mex at ${href}`, run: () => viaMex(new URL(href)) })),
  ];
}

async function viaGet(url: URL): Promise<Metadata> {
  const fetchOnce = cachingFetcher();
  const first = await fetchOnce(url);
  if (!isWsdl(first.root)) throw new Error('It is a schema, not a WSDL.');
  return followImports([first], async ({ location }, from) =>
    location ? [await fetchOnce(new URL(location, from.location))] : [],
  );
}

async function viaMex(url: URL): Promise<Metadata> {
  const options = { maxReceivedMessageSize: MAX_BYTES, sendTimeout: TIMEOUT_SECONDS * 1000 };
  const binding = createBinding({ name: MEX_BINDINGS[url.protocol] ?? '', options });
  await using client = createChannel(IMetadataExchange, binding, url.href);
  const reply = await client.Get(new Message());
  if (reply.fault) throw new Error(reply.fault.reason);
  const sections = reply.body[0]?.children.flatMap(({ children }) => children) ?? [];
  const documents = sections.filter((root) => isWsdl(root) || isSchema(root)).map((root) => documentOf(root, url.href));
  if (documents.length === 0) throw new Error('The reply holds no WSDL.');

  const fetchOnce = cachingFetcher();
  return followImports(documents, async (reference, from, loaded) => {
    if (!reference.location || loaded.some((document) => satisfies(document, reference))) return [];
    return [await fetchOnce(new URL(reference.location, from.location))];
  });
}

function cachingFetcher(): (url: URL) => Promise<MetadataDocument> {
  const budget = new Budget();
  const fetched = new Map<string, Promise<MetadataDocument>>();
  return (address) => {
    const document =
      fetched.get(address.href) ?? download(address, budget).then(({ url, bytes }) => parseDocument(bytes, url.href));
    fetched.set(address.href, document);
    return document;
  };
}
