import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import {
  AddressAlreadyInUseException,
  netHttpBinding,
  ServiceHost,
} from 'wcf-workshop';
import { IStarFeed, StarFeed } from './feed.ts';
import type { Star } from './star.ts';

export interface Page {
  readonly url: string;
  readonly feed: ServiceHost;
  close(): Promise<void>;
}

/** Serves the browser's view of the star, to this machine only. */
export async function servePage(star: Star, port: number): Promise<Page> {
  const template = await readFile(
    new URL('page.html', import.meta.url),
    'utf8',
  );
  const feed = new ServiceHost(StarFeed, {
    createInstance: () => new StarFeed(star),
  });
  const endpoint = feed.addEndpoint(
    IStarFeed,
    // A browser reads text, and a page may sit idle for hours.
    netHttpBinding({ messageEncoding: 'text', receiveTimeout: Infinity }),
    'http://localhost:0/StarFeed',
  );
  const server = createServer((request, response) => {
    if (request.url?.split('?')[0] !== '/') response.writeHead(404).end();
    else {
      response.setHeader('Content-Type', 'text/html; charset=utf-8');
      response.end(template.replace('FEED_ADDRESS', endpoint.address));
    }
  });

  await feed.open();
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (cause) {
    feed.abort();
    throw new AddressAlreadyInUseException(
      `The page cannot have port ${port}. Stop the program that has it.`,
      { cause },
    );
  }
  return {
    url: `http://localhost:${(server.address() as AddressInfo).port}/`,
    feed,
    async close() {
      server.close().closeAllConnections();
      await feed.close();
    },
  };
}
