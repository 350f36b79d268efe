import Database from 'libsql';
import type {
  DataService,
  DataServiceConfiguration,
  SqliteConnection,
} from 'wcf-workshop';

const TABLES = `
  CREATE TABLE Pets (
    PetID   INTEGER PRIMARY KEY,
    Name    TEXT,
    Allergy TEXT,
    Kg      REAL CHECK (Kg > 0)
  );
  CREATE TABLE Visits (
    VisitID INTEGER PRIMARY KEY,
    PetID   INTEGER REFERENCES Pets,
    Reason  TEXT NOT NULL
  );
  INSERT INTO Pets VALUES
    (1, 'Biscuit', 'penicillin', 11.5), (2, 'Miso', 'fish', 3.8);
  INSERT INTO Visits VALUES (40, 2, 'Sore paw');`;

export class Clinic implements DataService {
  static initializeService(config: DataServiceConfiguration): void {
    config.setEntitySetAccessRule('Pets', [
      'allRead',
      'writeMerge',
      'writeReplace',
    ]);
    config.setEntitySetAccessRule('Visits', ['allRead', 'writeAppend']);
  }

  createDataSource(): SqliteConnection {
    const db = new Database(':memory:');
    db.exec(TABLES);
    return db;
  }
}
