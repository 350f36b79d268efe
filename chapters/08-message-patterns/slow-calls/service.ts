import { setTimeout } from 'node:timers/promises';
import type { Args, OperationContext, Service } from 'wcf-workshop';
import { IKitchen } from './contract.ts';

export class Kitchen implements Service<typeof IKitchen> {
  static contracts = [IKitchen];

  async Cook(
    { dish, milliseconds }: Args<typeof IKitchen, 'Cook'>,
    { signal }: OperationContext,
  ): Promise<string> {
    await setTimeout(milliseconds, undefined, { signal });
    return `The ${dish} is ready.`;
  }
}
