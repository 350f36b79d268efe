import { asError } from '../../runtime/errors.ts';
import { Activation } from './activation.ts';
import type { Snapshot } from './snapshot.ts';

/** What a service tells its site. */
export interface SiteEvents {
  log(text: string): void;
  /** The site sees every activation out, including those that have been replaced. */
  started(activation: Activation): void;
  retire(activation: Activation): void;
}

/** The service at one path of a site, through all its versions. */
export class SiteService {
  readonly path: string;
  readonly address: URL;
  readonly #events: SiteEvents;
  #snapshot: Snapshot;
  #running: Activation | undefined;
  /** Starts happen one after another, so that an older version never replaces a newer. */
  #starting: Promise<unknown> = Promise.resolve();
  #lastReport = '';

  constructor(path: string, address: URL, snapshot: Snapshot, events: SiteEvents) {
    this.path = path;
    this.address = address;
    this.#snapshot = snapshot;
    this.#events = events;
  }

  get running(): Activation | undefined {
    return this.#running;
  }

  /** Starts the service unless it is running. After a failure the next request tries again. */
  activate(): Promise<void> {
    return this.#inTurn(async () => {
      if (!this.#running) await this.#start('started', 'cannot start');
    });
  }

  /** A running service goes on until its new version has opened, and goes on for good if that fails. */
  update(snapshot: Snapshot): Promise<void> {
    this.#snapshot = snapshot;
    return this.#inTurn(async () => {
      if (this.#running) await this.#start('reloaded', 'keeps its old version, since the new one cannot start');
    }).catch(() => {});
  }

  stop(): Promise<void> {
    return this.#inTurn(async () => this.#replace(undefined));
  }

  #inTurn(action: () => Promise<void>): Promise<void> {
    const turn = this.#starting.then(action);
    this.#starting = turn.catch(() => {});
    return turn;
  }

  async #start(success: string, failure: string): Promise<void> {
    const { services, modules, configError } = this.#snapshot;
    try {
      const source = services.get(this.path) ?? configError;
      if (!source || source instanceof Error) throw source;
      this.#replace(await Activation.start(source, modules, this.address));
      this.#lastReport = '';
      this.#events.log(`${this.path} ${success}.`);
    } catch (error) {
      const report = `${this.path} ${failure}: ${asError(error).message}`;
      if (report !== this.#lastReport) this.#events.log(report);
      this.#lastReport = report;
      throw new Error(report, { cause: error });
    }
  }

  #replace(next: Activation | undefined): void {
    if (next) this.#events.started(next);
    if (this.#running) this.#events.retire(this.#running);
    this.#running = next;
  }
}
