import { join } from 'node:path';
import {
  type DataService,
  type DataServiceConfiguration,
  dataDirectory,
  type SqliteConnection,
} from 'wcf-workshop';
import { openShop } from './database.ts';

export class ShopData implements DataService {
  static initializeService(config: DataServiceConfiguration): void {
    config.setEntitySetAccessRule('Categories', 'allRead');
    config.setEntitySetAccessRule('Customers', 'allRead');
    config.setEntitySetAccessRule('Products', 'all');
    for (const set of ['Orders', 'Order_Details']) {
      config.setEntitySetAccessRule(set, ['allRead', 'writeAppend']);
    }
    // Employees has no rule, so no caller can tell that it exists.
  }

  createDataSource(): SqliteConnection {
    return openShop(join(dataDirectory(), 'shop.db'));
  }
}
