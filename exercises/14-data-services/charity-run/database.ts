import Database from 'libsql';

const TABLES = `
  CREATE TABLE Runners (RunnerID INTEGER PRIMARY KEY, Name TEXT NOT NULL);
  CREATE TABLE Cheers (
    CheerID  INTEGER PRIMARY KEY,
    RunnerID INTEGER REFERENCES Runners,
    Note     TEXT
  );
  CREATE TABLE Pledges (
    PledgeID INTEGER PRIMARY KEY,
    RunnerID INTEGER REFERENCES Runners,
    Amount   DECIMAL(8,2),
    Email    TEXT
  );
  CREATE TABLE Lockers (Code TEXT PRIMARY KEY, Contents TEXT);
  CREATE TABLE MedicalNotes (
    NoteID   INTEGER PRIMARY KEY,
    RunnerID INTEGER REFERENCES Runners,
    Note     TEXT
  );
  INSERT INTO Runners VALUES (1, 'Amara'), (2, 'Ben');
  INSERT INTO Cheers VALUES (1, 1, 'Go, Amara!');
  INSERT INTO Pledges VALUES (1, 1, 25, 'aunt@example.org');
  INSERT INTO Lockers VALUES ('k7Qx2m', 'Keys and a phone');
  INSERT INTO MedicalNotes VALUES (1, 2, 'Asthma');`;

export function openDatabase(): Database.Database {
  const db = new Database(':memory:');
  db.exec(TABLES);
  return db;
}
