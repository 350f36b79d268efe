import type { Service } from 'wcf-workshop';
import { type CompositeType, IService1 } from './contract.ts';

export class Service1 implements Service<typeof IService1> {
  static contracts = [IService1];

  GetData({ value }: { value: number }): string {
    return `You entered: ${value}`;
  }

  GetDataUsingDataContract({
    composite,
  }: {
    composite: CompositeType | null;
  }): CompositeType {
    if (composite === null) throw new Error('composite is null.');
    if (composite.BoolValue) {
      composite.StringValue = `${composite.StringValue ?? ''}Suffix`;
    }
    return composite;
  }
}
