import { serviceErrors } from '../diagnostics.ts';
import { asError } from '../errors.ts';
import { Semaphore } from './semaphore.ts';
import {
  type ConcurrencyMode,
  type InstanceContextMode,
  type ThrottlingOptions,
  throttlingLimits,
} from './service-behavior.ts';
import { SessionThrottle } from './session-throttle.ts';

export interface InstancingOptions {
  readonly instanceContextMode: InstanceContextMode;
  readonly concurrencyMode: ConcurrencyMode;
  readonly throttling: ThrottlingOptions;
  create(): object;
  /** Whether the instance was handed to the host, and so is not the host's to dispose. */
  readonly isGiven: boolean;
}

/** The place of one instance of the service. The instance is made when the first call needs it. */
export class InstanceContext {
  readonly #options: InstancingOptions;
  readonly #throttle: Semaphore;
  #instance: Promise<object> | undefined;

  constructor(options: InstancingOptions, throttle: Semaphore) {
    this.#options = options;
    this.#throttle = throttle;
  }

  instance(): Promise<object> {
    this.#instance ??= this.#create();
    return this.#instance;
  }

  /** Disposes the instance, if one was made and has `Symbol.dispose` or `Symbol.asyncDispose`. */
  async release(): Promise<void> {
    const made = this.#instance;
    this.#instance = undefined;
    const instance: Partial<Disposable & AsyncDisposable> | undefined = await made?.catch(() => undefined);
    if (!instance) return;
    try {
      const dispose = instance[Symbol.asyncDispose] ?? instance[Symbol.dispose];
      if (dispose && !this.#options.isGiven) await dispose.call(instance);
    } catch (error) {
      serviceErrors.publish(() => ({ error: asError(error), operation: undefined }));
    } finally {
      this.#throttle.release();
    }
  }

  async #create(): Promise<object> {
    const throttled = this.#throttle.acquire();
    if (throttled) await throttled;
    try {
      return this.#options.create();
    } catch (error) {
      this.#throttle.release();
      throw error;
    }
  }
}

/** What the calls of one channel share. Without `context` each call gets its own; without `lock` calls overlap. */
export interface InstanceScope {
  readonly context: InstanceContext | undefined;
  readonly lock: Semaphore | undefined;
}

/** Decides, for one host, which instance serves a call and which calls may overlap. */
export class Instancing {
  readonly concurrencyMode: ConcurrencyMode;
  readonly calls: Semaphore;
  readonly sessions: SessionThrottle;
  /** The scope of every channel, when the service has a single instance. */
  readonly singleton: (InstanceScope & { readonly context: InstanceContext }) | undefined;
  readonly #options: InstancingOptions;
  readonly #instances: Semaphore;

  constructor(options: InstancingOptions) {
    const limits = throttlingLimits(options.throttling);
    this.#options = options;
    this.concurrencyMode = options.concurrencyMode;
    this.calls = new Semaphore(limits.maxConcurrentCalls);
    this.sessions = new SessionThrottle(limits.maxConcurrentSessions, limits.maxPendingChannels);
    this.#instances = new Semaphore(limits.maxConcurrentInstances);
    const isSingle = options.instanceContextMode === 'single';
    this.singleton = isSingle ? { context: this.newContext(), lock: this.#newLock() } : undefined;
  }

  /** A session has a lock even with an instance for each call, which keeps its calls in order. */
  scopeFor(hasSession: boolean): InstanceScope {
    if (this.singleton) return this.singleton;
    if (!hasSession) return { context: undefined, lock: undefined };
    const isPerSession = this.#options.instanceContextMode === 'perSession';
    return { context: isPerSession ? this.newContext() : undefined, lock: this.#newLock() };
  }

  newContext(): InstanceContext {
    return new InstanceContext(this.#options, this.#instances);
  }

  #newLock(): Semaphore | undefined {
    return this.concurrencyMode === 'multiple' ? undefined : new Semaphore(1);
  }
}
