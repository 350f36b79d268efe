import { EventEmitter, once } from 'node:events';
import { onTestFinished } from 'vitest';
import {
  createChannel,
  type MsmqMessageProperty,
  msmqMessageProperty,
  type NetMsmqBindingOptions,
  netMsmqBinding,
  type OperationContext,
  queueLength,
  ServiceHost,
} from '../../../shared/runtime/index.ts';
import { ILetters } from './letters.ts';

export type Attempt = MsmqMessageProperty & { text: string };

let queues = 0;

/** A queue of the test's own, and clients and services for it that end with the test. */
export function postOffice(broker: string | undefined) {
  const address = `net.msmq://localhost/private/letters${++queues}`;
  const binding = (options?: NetMsmqBindingOptions) => netMsmqBinding({ broker, ...options });

  function client(options?: NetMsmqBindingOptions, to = address) {
    const channel = createChannel(ILetters, binding(options), to);
    onTestFinished(() => channel.abort());
    return channel;
  }

  async function post(...texts: string[]) {
    await using channel = client();
    for (const text of texts) await channel.Post({ text });
  }

  async function serve(options?: NetMsmqBindingOptions, work?: (attempt: Attempt) => unknown, at = address) {
    const attempts: Attempt[] = [];
    const events = new EventEmitter();
    class Letters {
      async Post({ text }: { text: string }, context: OperationContext) {
        const attempt = { text, ...msmqMessageProperty(context) };
        attempts.push(attempt);
        events.emit('attempt');
        await work?.(attempt);
      }
    }
    const host = new ServiceHost(Letters);
    const faulted = new Promise<void>((resolve) => host.on('faulted', resolve));
    onTestFinished(() => host.abort());
    host.addEndpoint(ILetters, binding(options), at);
    await host.open();
    /** The texts of all the attempts so far, once there have been that many. */
    async function seen(count: number) {
      while (attempts.length < count) await once(events, 'attempt');
      return attempts.map(({ text }) => text);
    }
    return { host, attempts, seen, faulted };
  }

  const length = (subqueue = '') => queueLength(address + subqueue, { broker });
  return { address, binding, client, post, serve, length };
}

export function failOn(bad: string) {
  return ({ text }: Attempt) => {
    if (text === bad) throw new Error(`Cannot deliver ${text}.`);
  };
}

export const numbered = (count: number) => Array.from({ length: count }, (_, index) => String(index));
