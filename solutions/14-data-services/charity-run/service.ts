import type {
  DataService,
  DataServiceConfiguration,
  SqliteConnection,
} from 'wcf-workshop';
import { openDatabase } from './database.ts';

export class CharityRun implements DataService {
  static initializeService(config: DataServiceConfiguration): void {
    config.setEntitySetAccessRule('Runners', 'allRead');
    config.setEntitySetAccessRule('Cheers', ['allRead', 'writeAppend']);
    config.setEntitySetAccessRule('Pledges', 'writeAppend');
    config.setEntitySetAccessRule('Lockers', ['readSingle', 'writeMerge']);
  }

  createDataSource(): SqliteConnection {
    return openDatabase();
  }
}
