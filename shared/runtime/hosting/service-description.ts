import type { ServiceContract } from '../contracts/service-contract.ts';
import {
  type ConcurrencyMode,
  checkBehavior,
  type InstanceContextMode,
  type ThrottlingOptions,
} from '../dispatch/service-behavior.ts';
import { describeValue, InvalidOperationException } from '../errors.ts';
import { NS } from '../xml/namespaces.ts';

/** A class that implements contracts. */
export interface ServiceClass {
  new (...args: never[]): object;
  /** The contracts that it implements. Default endpoints and config files need this, since `implements` is erased. */
  readonly contracts?: readonly ServiceContract[];
}

/** What a host knows about its service. Behaviors may change it until the host opens. */
export interface ServiceDescription {
  readonly name: string;
  readonly namespace: string;
  readonly className: string;
  readonly configurationName: string;
  readonly contracts: readonly ServiceContract[];
  readonly instanceContextMode: InstanceContextMode;
  /** Whether the class says `perSession` itself, rather than having it by default. */
  readonly asksForSessions: boolean;
  readonly concurrencyMode: ConcurrencyMode;
  /** Whether the host was given an instance rather than a class. */
  readonly isGiven: boolean;
  includeExceptionDetailInFaults: boolean;
  throttling: ThrottlingOptions;
  create(): object;
  /** Refuses a contract with an operation that the service has no method for. */
  checkImplements(contract: ServiceContract): void;
}

/** Describes a service from its class, or from the one instance that is to serve every call. */
export function describeService(service: ServiceClass | object, createInstance?: () => object): ServiceDescription {
  if (
    typeof service !== 'function' &&
    (typeof service !== 'object' || service === null || ('operations' in service && 'kind' in service))
  ) {
    throw new InvalidOperationException(
      `A host needs the service's class, or an instance of it, but got ${service && typeof service === 'object' ? 'its contract' : describeValue(service)}.`,
    );
  }
  const isGiven = typeof service !== 'function';
  const type = (isGiven ? (service.constructor ?? Object) : service) as ServiceClass;
  const isPlainObject = type === Object;
  const className = isPlainObject || !type.name ? 'Service' : type.name;
  const behavior = checkBehavior(Reflect.get(type, 'behavior') ?? {}, className);
  const { instanceContextMode = isPlainObject ? 'single' : 'perSession', concurrencyMode = 'single' } = behavior;
  if (isGiven && instanceContextMode !== 'single') {
    throw new InvalidOperationException(
      `The host was given an instance of ${className}, which then serves every call. Say so in the class: static behavior = { instanceContextMode: 'single' } as const.`,
    );
  }
  if (!isGiven && !createInstance && type.length > 0) {
    throw new InvalidOperationException(
      `The host makes instances with new ${className}(), but its constructor needs arguments. Host an instance, or pass the option createInstance.`,
    );
  }
  const create = isGiven ? () => service : (createInstance ?? (() => new type()));
  return {
    name: behavior.name ?? className,
    namespace: behavior.namespace ?? NS.tempuri,
    className,
    configurationName: behavior.configurationName ?? className,
    contracts: type.contracts ?? [],
    instanceContextMode,
    asksForSessions: behavior.instanceContextMode === 'perSession',
    concurrencyMode,
    isGiven,
    includeExceptionDetailInFaults: behavior.includeExceptionDetailInFaults ?? false,
    throttling: {},
    create,
    checkImplements(contract) {
      // A method written as an arrow function is not on the prototype, so only an instance can tell.
      const missing = missingMethods(contract, type.prototype).length > 0 ? missingMethods(contract, create()) : [];
      if (missing.length === 0) return;
      throw new InvalidOperationException(
        `${className} does not implement ${contract.name}: it has no method ${missing.join(', ')}. Add it, spelt as in the contract.`,
      );
    },
  };
}

function missingMethods({ operations }: ServiceContract, holder: object): string[] {
  return operations.map(({ key }) => key).filter((key) => typeof Reflect.get(holder ?? {}, key) !== 'function');
}
