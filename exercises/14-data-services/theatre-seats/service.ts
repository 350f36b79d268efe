import Database from 'libsql';
import type {
  DataService,
  DataServiceConfiguration,
  SqliteConnection,
} from 'wcf-workshop';

const TABLES = `
  CREATE TABLE Plays (Code TEXT PRIMARY KEY, Title TEXT NOT NULL);
  CREATE TABLE Performances (
    Number INTEGER PRIMARY KEY,
    WorkID TEXT NOT NULL REFERENCES Plays
  );
  CREATE TABLE Tickets (
    ShowingID INTEGER REFERENCES Performances,
    Seat      TEXT,
    Holder    TEXT NOT NULL,
    PRIMARY KEY (ShowingID, Seat)
  );
  INSERT INTO Plays VALUES
    ('GULL', 'The Seagull'), ('TEMP', 'The Tempest'), ('1984', 'Big Brother');
  INSERT INTO Performances VALUES
    (11, 'TEMP'), (12, 'GULL'), (13, 'TEMP'), (14, '1984');
  INSERT INTO Tickets VALUES
    (11, 'A1', 'Ines'), (11, 'B4', 'Omar'), (11, 'B5', 'Petra'),
    (12, 'B4', 'Yuki'), (14, '7', 'Karl');`;

export class Theatre implements DataService {
  static initializeService(config: DataServiceConfiguration): void {
    config.setEntitySetAccessRule('Plays', 'allRead');
    config.setEntitySetAccessRule('Performances', 'allRead');
    config.setEntitySetAccessRule('Tickets', 'allRead');
  }

  createDataSource(): SqliteConnection {
    const db = new Database(':memory:');
    db.exec(TABLES);
    return db;
  }
}
