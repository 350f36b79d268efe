import Database from 'libsql';
import type {
  DataService,
  DataServiceConfiguration,
  SqliteConnection,
} from 'wcf-workshop';

const TABLES = `
  CREATE TABLE Parks (ParkID INTEGER PRIMARY KEY, Name TEXT NOT NULL);
  CREATE TABLE Trails (
    TrailID INTEGER PRIMARY KEY,
    ParkID  INTEGER NOT NULL REFERENCES Parks,
    Name    TEXT NOT NULL,
    Km      REAL NOT NULL
  );
  INSERT INTO Parks VALUES
    (1, 'High Moor'), (2, 'Devil''s Glen'), (3, 'Lakes & Fells');
  INSERT INTO Trails VALUES
    (1, 1, 'Tor Loop', 8), (2, 1, 'Bog Walk', 3.5), (3, 1, 'Ridge Way', 21),
    (4, 1, 'Mill Path', 8), (5, 1, 'Old Road', 12), (6, 1, 'Well Lane', 2),
    (7, 1, 'Cairn Climb', 10), (8, 1, 'Ash Wood', 8),
    (9, 2, 'Falls Trail', 5), (10, 2, 'Gorge Rim', 14),
    (11, 3, 'Two Tarns', 9), (12, 3, 'Shore Path', 4);`;

export class Walks implements DataService {
  static initializeService(config: DataServiceConfiguration): void {
    config.setEntitySetAccessRule('Parks', 'allRead');
    config.setEntitySetAccessRule('Trails', 'allRead');
  }

  createDataSource(): SqliteConnection {
    const db = new Database(':memory:');
    db.exec(TABLES);
    return db;
  }
}
