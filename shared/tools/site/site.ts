import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { pathKey } from '../../runtime/channels/addresses.ts';
import type { Listener } from '../../runtime/channels/channel.ts';
import { asError } from '../../runtime/errors.ts';
import { listenHttp } from '../../runtime/http/server.ts';
import { stampOf } from '../paths.ts';
import type { Activation } from './activation.ts';
import { siteFiles } from './files.ts';
import { type Preview, preview, type SiteEndpoint } from './preview.ts';
import { type SiteEvents, SiteService } from './site-service.ts';
import { type Snapshot, type SnapshotOptions, takeSnapshot } from './snapshot.ts';

const POLL_MILLISECONDS = 200;
const CLOSE_MILLISECONDS = 30_000;

/** A folder of services behind one port, as IIS hosts them: each starts at its first request, and again when files change. */
export class Site implements AsyncDisposable {
  readonly #folder: string;
  readonly #options: SnapshotOptions;
  readonly #events: SiteEvents;
  readonly #services = new Map<string, SiteService>();
  readonly #activations = new Set<Activation>();
  #snapshot: Snapshot;
  #listener: Listener | undefined;
  #poll: NodeJS.Timeout | undefined;
  #reloading: Promise<void> = Promise.resolve();
  #closing: Promise<void> | undefined;

  constructor(folder: string, snapshot: Snapshot, options: SnapshotOptions, log: (text: string) => void) {
    this.#folder = folder;
    this.#snapshot = snapshot;
    this.#options = options;
    this.#events = {
      log,
      started: (activation) => this.#activations.add(activation),
      retire: (activation) => void activation.retire().then(() => this.#activations.delete(activation)),
    };
  }

  /** The site's root, such as `http://localhost:8000/`. */
  get address(): string {
    return this.#listener?.uri.href ?? '';
  }

  get endpoints(): readonly SiteEndpoint[] {
    return this.#previews().flatMap(({ endpoints }) => endpoints);
  }

  /** The first service's WSDL, of those that publish one. */
  get metadataAddress(): string | null {
    return this.#previews().find(({ metadataAddress }) => metadataAddress)?.metadataAddress ?? null;
  }

  /** For `startSite`. */
  async open(address: URL, watch: boolean): Promise<void> {
    this.#listener = await listenHttp(address, {
      kind: 'site',
      isPrefix: true,
      handle: (request, response) => this.#handle(request, response),
      upgrade: (request, socket, head) =>
        void this.#dispatch(request, (activation) => activation.upgrade(request, socket, head)).then(
          (refusal) =>
            refusal &&
            socket.end(`HTTP/1.1 ${refusal.status} ${headerText(refusal.text)}\r\nContent-Length: 0\r\n\r\n`),
        ),
    });
    await this.#adopt(this.#snapshot);
    if (watch) this.#watch();
  }

  /** Reads the files again now. Resolves when each running service has been replaced, or has kept its old version. */
  reload(): Promise<void> {
    this.#reloading = this.#reloading
      .then(async () => (this.#closing ? undefined : this.#adopt(await takeSnapshot(this.#folder, this.#options))))
      .catch((error) => this.#events.log(`The site keeps its old version: ${asError(error).message}`));
    return this.#reloading;
  }

  /** Takes no more requests, and lets the calls in flight finish, for up to 30 seconds. */
  close(): Promise<void> {
    this.#closing ??= new Promise<void>((resolve) => {
      const deadline = setTimeout(() => resolve(this.abort()), CLOSE_MILLISECONDS);
      void this.#drain().then(() => resolve(clearTimeout(deadline)));
    });
    return this.#closing;
  }

  abort(): void {
    this.#closing ??= Promise.resolve();
    clearInterval(this.#poll);
    this.#listener?.abort();
    for (const activation of this.#activations) activation.abort();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #drain(): Promise<void> {
    clearInterval(this.#poll);
    // The port is let go last, since that hangs up on the WebSockets, whose calls must finish first.
    await this.#reloading;
    await Promise.all([...this.#services.values()].map((service) => service.stop()));
    await Promise.all([...this.#activations].map((activation) => activation.retire()));
    await this.#listener?.close();
  }

  async #adopt(snapshot: Snapshot): Promise<void> {
    this.#snapshot = snapshot;
    const work = [...this.#services].map(([path, service]) => {
      if (snapshot.services.has(path) || snapshot.configError) return service.update(snapshot);
      this.#services.delete(path);
      return service.stop();
    });
    if (snapshot.configError) this.#events.log(snapshot.configError.message);
    for (const [path, source] of snapshot.services) {
      if (this.#services.has(path)) continue;
      const address = new URL(path.split('/').map(encodeURIComponent).join('/'), this.address);
      this.#services.set(path, new SiteService(path, address, snapshot, this.#events));
      if (source instanceof Error && !snapshot.configError)
        this.#events.log(`${path} will not start: ${source.message}`);
    }
    await Promise.all(work);
  }

  /** Polls, since file events get lost on some systems. A change counts once the files have stopped changing. */
  #watch(): void {
    const stamp = (): string => {
      try {
        const own = siteFiles(this.#folder).map((file) => join(this.#folder, file));
        return stampOf([...new Set([...own, ...this.#snapshot.modules.files])]);
      } catch (error) {
        return asError(error).message;
      }
    };
    let loaded = stamp();
    let previous = loaded;
    this.#poll = setInterval(() => {
      const current = stamp();
      if (current === previous && current !== loaded) {
        loaded = current;
        void this.reload();
      }
      previous = current;
    }, POLL_MILLISECONDS).unref();
  }

  async #handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const isRoot = request.url === '/' && request.method === 'GET';
    const index = [...this.#services.values()].map(({ address }) => address.pathname);
    const answer = isRoot
      ? { status: 200, text: ['The services of this site:', ...index].join('\n') }
      : await this.#dispatch(request, (activation) => activation.handle(request, response));
    if (!answer) return;
    const headers = { 'Content-Type': 'text/plain; charset=utf-8', 'X-Content-Type-Options': 'nosniff' };
    response
      .writeHead(answer.status, answer.status === 500 ? headerText(answer.text) : undefined, headers)
      .end(`${answer.text}\n`);
  }

  /** Hands a request to its service, starting that if need be, or else says why not. No request ever names a file. */
  async #dispatch(request: IncomingMessage, hand: (activation: Activation) => void): Promise<Refusal | undefined> {
    if (this.#closing) return STOPPING;
    const wanted = `${pathKey(request.url?.split('?', 1)[0] ?? '')}/`;
    const service = [...this.#services.values()].find(({ address }) =>
      wanted.startsWith(`${pathKey(address.pathname)}/`),
    );
    const { configError } = this.#snapshot;
    if (!service)
      return configError && wanted.includes('.svc/') ? { status: 500, text: configError.message } : NOT_FOUND;
    try {
      if (!service.running) await service.activate();
    } catch (error) {
      return { status: 500, text: asError(error).message };
    }
    if (!service.running) return STOPPING;
    hand(service.running);
    return undefined;
  }

  #previews(): Preview[] {
    return [...this.#services.values()].flatMap(({ path, address }) => {
      const source = this.#snapshot.services.get(path);
      return !source || source instanceof Error ? [] : preview(source, address);
    });
  }
}

interface Refusal {
  readonly status: number;
  readonly text: string;
}

const NOT_FOUND: Refusal = { status: 404, text: 'There is no service at this address.' };
const STOPPING: Refusal = { status: 503, text: 'The site is stopping.' };

/** A SOAP client shows the status line, not the body. */
function headerText(text: string): string {
  return text.replace(/[^ -~]+/g, ' ').slice(0, 600);
}
