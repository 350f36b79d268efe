import { once } from 'node:events';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { basename } from 'node:path';
import type { Duplex } from 'node:stream';
import { shortName } from '../../runtime/config/names.ts';
import { listenApart } from '../../runtime/http/server.ts';
import { InvalidOperationException, serviceMetadata } from '../../runtime/index.ts';
import { suggest } from '../../runtime/suggestions.ts';
import type { Modules } from '../hosting/modules.ts';
import { classesIn, classesNamed } from '../hosting/service-classes.ts';
import type { SiteHost } from './factories.ts';
import type { ServiceSource } from './snapshot.ts';

/** How long a version that has been replaced may go on with its calls. */
const RETIREMENT = '00:10:00';

/** One version of one service, running. It has no port: the site hands it requests. */
export class Activation {
  readonly #host: SiteHost;
  readonly #server: Server;
  readonly #responses = new Set<ServerResponse>();

  private constructor(host: SiteHost, server: Server) {
    this.#host = host;
    this.#server = server;
  }

  /** Runs the service's module, and opens its host at `address`. */
  static async start(
    { name, file, factory, config }: ServiceSource,
    modules: Modules,
    address: URL,
  ): Promise<Activation> {
    const classes = classesIn(await modules.load(file));
    const [service] = classesNamed(name, classes);
    if (!service) {
      const fix = suggest(
        shortName(name),
        classes.map((type) => type.name),
        'Put export before the class.',
      );
      throw new InvalidOperationException(`${basename(file)} exports no class for the service ${name}. ${fix}`);
    }
    const behaviors = config ? [] : [serviceMetadata({ httpGetEnabled: true })];
    const host = factory.create(service, {
      config,
      behaviors,
      baseAddresses: [address.href],
      closeTimeout: RETIREMENT,
    });
    return new Activation(host, await listenApart(address, () => host.open()));
  }

  handle(request: IncomingMessage, response: ServerResponse): void {
    if (response.destroyed) return;
    this.#responses.add(response);
    response.once('close', () => this.#responses.delete(response));
    this.#server.emit('request', request, response);
  }

  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    this.#server.emit('upgrade', request, socket, head);
  }

  /** Closes the host once every request that it was handed has been answered, even one that is still arriving. */
  async retire(): Promise<void> {
    while (this.#responses.size > 0) await Promise.allSettled([...this.#responses].map((each) => once(each, 'close')));
    await this.#host.close().catch(() => this.abort());
  }

  abort(): void {
    for (const response of this.#responses) response.destroy();
    this.#host.abort();
  }
}
