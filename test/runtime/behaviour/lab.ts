import { onTestFinished, vi } from 'vitest';
import {
  type BindingOptions,
  type ChannelOptions,
  createChannel,
  dataContract,
  FaultException,
  type HostOptions,
  int,
  type OperationContext,
  observeMessages,
  operation,
  type ServiceBehaviorOptions,
  type ServiceContract,
  ServiceHost,
  serviceContract,
  string,
} from 'wcf-workshop';
import type { Row } from './bindings.ts';

export const Problem = dataContract('Problem', { Code: int });

export const OPERATIONS = {
  Echo: operation({ params: { text: string }, returns: string }),
  Repeat: operation({ params: { times: int }, returns: string }),
  /** How many times it has been called on this instance. */
  Count: operation({ returns: int }),
  /** Runs until the test opens the gate of that name. */
  Hold: operation({ params: { gate: string }, returns: string }),
  HoldOneWay: operation({ params: { gate: string }, isOneWay: true }),
  Note: operation({ params: { text: string }, isOneWay: true }),
  Refuse: operation({ params: { code: int }, faults: [Problem] }),
  Crash: operation(),
  CrashOneWay: operation({ isOneWay: true }),
};

export const ILab = serviceContract('ILab', OPERATIONS);

/** Waits for something to become true. */
export function until(check: () => unknown): Promise<unknown> {
  return vi.waitUntil(check, { interval: 2, timeout: 30_000 });
}

/** The error that a promise rejects with. Taking it at once keeps it from counting as unhandled. */
export function failureOf(promise: Promise<unknown>): Promise<Error> {
  return promise.then(
    (value) => new Error(`It did not fail, but gave ${value}.`),
    (error) => error,
  );
}

/** A service whose calls the test can watch and hold up. */
export class Lab {
  readonly log: string[] = [];
  readonly contexts: OperationContext[] = [];
  created = 0;
  disposed = 0;
  readonly #gates = new Map<string, { passed: Promise<void>; open(): void }>();

  gate(name: string) {
    let open = () => {};
    const passed = new Promise<void>((resolve) => {
      open = resolve;
    });
    if (!this.#gates.has(name)) this.#gates.set(name, { passed, open });
    return this.#gates.get(name) ?? { passed, open };
  }

  open(...names: string[]) {
    for (const name of names) this.gate(name).open();
  }

  logged(entry: string) {
    return until(() => this.log.includes(entry));
  }

  serviceClass(behavior: ServiceBehaviorOptions = {}) {
    const lab = this;
    return class LabService {
      static contracts = [ILab];
      static behavior = behavior;
      #count = 0;
      constructor() {
        lab.created++;
      }
      Echo({ text }: { text: string }, context: OperationContext) {
        lab.contexts.push(context);
        return text;
      }
      Repeat({ times }: { times: number }) {
        lab.log.push('repeat');
        return 'x'.repeat(times);
      }
      Count() {
        return ++this.#count;
      }
      async Hold({ gate }: { gate: string }, context: OperationContext) {
        lab.contexts.push(context);
        lab.log.push(`start ${gate}`);
        await lab.gate(gate).passed;
        lab.log.push(`end ${gate}`);
        return gate;
      }
      async HoldOneWay(args: { gate: string }, context: OperationContext) {
        await this.Hold(args, context);
      }
      Note({ text }: { text: string }) {
        lab.log.push(text);
      }
      Refuse({ code }: { code: number }) {
        throw code === 0
          ? new FaultException('No.')
          : new FaultException('No.', { type: Problem, detail: { Code: code } });
      }
      Crash() {
        throw new Error('a secret');
      }
      CrashOneWay() {
        this.Crash();
      }
      [Symbol.dispose]() {
        lab.disposed++;
      }
    };
  }
}

/** Aborts a host or a client when the test ends. */
export function temporary<T extends { abort(): void }>(thing: T): T {
  onTestFinished(() => thing.abort());
  return thing;
}

export interface Setup {
  behavior?: ServiceBehaviorOptions;
  host?: HostOptions;
  /** The options of the service's binding. */
  service?: BindingOptions;
}

export async function hostOn<C extends ServiceContract>(row: Row, service: object, contract: C, setup: Setup = {}) {
  const host = temporary(new ServiceHost(service, { baseAddresses: [row.base()], ...setup.host }));
  const endpoint = host.addEndpoint(contract, row.binding(setup.service), 'lab');
  await host.open();
  const { address } = endpoint;
  const connect = (binding?: BindingOptions, options?: ChannelOptions) =>
    temporary(createChannel(contract, row.binding(binding), address, options as never));
  return { host, address, connect };
}

export async function openLab(row: Row, setup: Setup = {}) {
  const lab = new Lab();
  const hosted = await hostOn(row, lab.serviceClass(setup.behavior), ILab, setup);
  return { lab, ...hosted, client: hosted.connect() };
}

/** Gives a function that waits until that many calls of an operation have reached a service, and could have started. */
export function watchArrivals(operationName: string) {
  let count = 0;
  onTestFinished(
    observeMessages(({ side, direction, message }) => {
      if (side === 'service' && direction === 'received' && message?.body[0]?.name === operationName) count++;
    }),
  );
  return async (wanted: number) => {
    await until(() => count >= wanted);
    await new Promise(setImmediate);
    return count;
  };
}
