import { availableParallelism } from 'node:os';
import { positive } from '../bindings/settings.ts';
import { describeValue, InvalidOperationException } from '../errors.ts';

export type InstanceContextMode = 'perCall' | 'perSession' | 'single';
export type ConcurrencyMode = 'single' | 'reentrant' | 'multiple';

/** A service class's `static behavior`: C#'s `[ServiceBehavior]`. None of it shows on the wire. */
export interface ServiceBehaviorOptions {
  /** Which calls share an instance. Without a session, `perSession` acts as `perCall`. */
  readonly instanceContextMode?: InstanceContextMode;
  /** With `single`, an instance runs one call at a time. `reentrant` lets another in while it calls out. */
  readonly concurrencyMode?: ConcurrencyMode;
  /** Sends unhandled errors to the caller. For debugging only: it gives away the service's insides. */
  readonly includeExceptionDetailInFaults?: boolean;
  /** The service's name and namespace in its WSDL. */
  readonly name?: string;
  readonly namespace?: string;
  /** The name by which a config file refers to the service; by default the class's. */
  readonly configurationName?: string;
}

/** How much a host does at once. Work beyond a limit waits. */
export interface ThrottlingOptions {
  maxConcurrentCalls?: number;
  maxConcurrentSessions?: number;
  maxConcurrentInstances?: number;
  /** How many sessions may wait for a place. Any more get a `ServerTooBusyException`. */
  maxPendingChannels?: number;
}

export function throttlingLimits(options: ThrottlingOptions): Required<ThrottlingOptions> {
  const cores = availableParallelism();
  const calls = positive(options.maxConcurrentCalls ?? 16 * cores, 'maxConcurrentCalls');
  const sessions = positive(options.maxConcurrentSessions ?? 100 * cores, 'maxConcurrentSessions');
  const instances = positive(options.maxConcurrentInstances ?? calls + sessions, 'maxConcurrentInstances');
  return {
    maxConcurrentCalls: calls,
    maxConcurrentSessions: sessions,
    maxConcurrentInstances: instances,
    maxPendingChannels: positive(options.maxPendingChannels ?? 1024, 'maxPendingChannels'),
  };
}

const CHOICES: Readonly<Record<keyof ServiceBehaviorOptions, readonly unknown[] | undefined>> = {
  instanceContextMode: ['perCall', 'perSession', 'single'],
  concurrencyMode: ['single', 'reentrant', 'multiple'],
  includeExceptionDetailInFaults: [true, false],
  name: undefined,
  namespace: undefined,
  configurationName: undefined,
};

/** TypeScript does not check a static property against anything, so a slip in one is caught here. */
export function checkBehavior(behavior: object, owner: string): ServiceBehaviorOptions {
  for (const [key, value] of Object.entries(behavior)) {
    if (!Object.hasOwn(CHOICES, key)) {
      throw new InvalidOperationException(
        `${owner}.behavior has no setting '${key}'. It has ${Object.keys(CHOICES).join(', ')}.`,
      );
    }
    const choices = CHOICES[key as keyof ServiceBehaviorOptions];
    if (choices && value !== undefined && !choices.includes(value)) {
      throw new InvalidOperationException(
        `${owner}.behavior.${key} cannot be ${describeValue(value)}. Choose from ${choices.map(describeValue).join(', ')}.`,
      );
    }
  }
  return behavior;
}
