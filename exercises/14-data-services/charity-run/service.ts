import type {
  DataService,
  DataServiceConfiguration,
  SqliteConnection,
} from 'wcf-workshop';
import { openDatabase } from './database.ts';

export class CharityRun implements DataService {
  static initializeService(config: DataServiceConfiguration): void {
    // Write the access rules here.
  }

  createDataSource(): SqliteConnection {
    return openDatabase();
  }
}
