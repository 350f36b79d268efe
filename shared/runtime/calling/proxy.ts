import type { OperationDescription } from '../contracts/description.ts';
import type { Args, OperationName, Result, ServiceContract } from '../contracts/service-contract.ts';
import type { CallOptions } from './caller.ts';

/** A method for each operation of a contract. Each sends a message, so each returns a promise. */
export type ContractProxy<C extends ServiceContract> = {
  readonly [K in OperationName<C>]: keyof Args<C, K> extends never
    ? (args?: Args<C, K>, options?: CallOptions) => Promise<Result<C, K>>
    : (args: Args<C, K>, options?: CallOptions) => Promise<Result<C, K>>;
};

type Call = (operation: OperationDescription, args: unknown, options?: CallOptions) => Promise<unknown>;

/** Makes those methods. */
export function proxyMethods(operations: readonly OperationDescription[], call: Call): object {
  return Object.fromEntries(
    operations.map((operation) => [
      operation.key,
      (args: unknown, options?: CallOptions) => call(operation, args, options),
    ]),
  );
}
