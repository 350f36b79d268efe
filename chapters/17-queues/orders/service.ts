import {
  msmqMessageProperty,
  type OperationContext,
  type Service,
} from 'wcf-workshop';
import { IDoorbell, IOrders } from './contract.ts';

const STOCK = ['tea', 'mug', 'kettle', 'biscuits'];

export class Warehouse
  implements Service<typeof IOrders>, Service<typeof IDoorbell>
{
  static contracts = [IOrders, IDoorbell];

  PlaceOrder({ item }: { item: string }): void {
    if (!STOCK.includes(item)) throw new Error(`We have no ${item}.`);
    console.log(`Warehouse: shipped ${item}`);
  }

  Ring(): void {
    console.log('Warehouse: a customer is in the shop');
  }
}

/** Gets the orders that the warehouse has given up on. */
export class Clerk implements Service<typeof IOrders> {
  static contracts = [IOrders];

  PlaceOrder({ item }: { item: string }, context: OperationContext): void {
    const { deliveryFailure } = msmqMessageProperty(context);
    console.log(`Clerk: refunded ${item}. ${deliveryFailure}`);
  }
}
