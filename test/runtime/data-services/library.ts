import Database from 'libsql';
import { onTestFinished } from 'vitest';
import { DataServiceHost } from '../../../shared/runtime/index.ts';

export const LIBRARY = `
  CREATE TABLE Authors (Code TEXT PRIMARY KEY, Name VARCHAR(20) NOT NULL, Born DATE, MentorID TEXT REFERENCES Authors);
  CREATE TABLE Books (
    BookID INTEGER PRIMARY KEY, Title TEXT NOT NULL UNIQUE ON CONFLICT REPLACE, AuthorID TEXT REFERENCES Authors,
    Price DECIMAL(6,2) CHECK (Price >= 0), Pages INT DEFAULT 100, InPrint BOOLEAN NOT NULL DEFAULT 1);
  CREATE TABLE Copies (
    BookID INTEGER REFERENCES Books ON DELETE CASCADE, Shelf TEXT, Weight REAL, PRIMARY KEY (BookID, Shelf));
  INSERT INTO Authors VALUES
    ('ann', 'Ann O''Neil', '1950-03-04', NULL), ('bo', 'Бо Émile', '1971-12-31 23:59:58', 'ann'), ('c/d''?', 'Cy', NULL, 'bo');
  INSERT INTO Books VALUES
    (1, 'Rivers', 'ann', 20, 300, 1), (2, '100% Salt', 'ann', 7.5, 90, 0), (3, ' moss ', 'bo', 20.1, NULL, 1),
    (4, 'Anonymous', NULL, NULL, 45, 1);
  INSERT INTO Copies VALUES (1, 'A', 0.5), (1, 'B', -1.5), (3, 'A', 2);`;

/** Hosts a database in memory until the test ends. `rules` maps a set to its rights. */
export async function serve({ sql = LIBRARY, rules = { '*': 'all' } as object, limits = {}, options = {} } = {}) {
  const db = new Database(':memory:');
  db.exec(sql);
  class Library {
    static initializeService(config) {
      for (const [name, rights] of Object.entries(rules)) config.setEntitySetAccessRule(name, rights);
      Object.assign(config, limits);
    }
    createDataSource() {
      return db;
    }
  }
  const host = new DataServiceHost(Library, { baseAddresses: ['http://127.0.0.1:0/Library'], ...options });
  onTestFinished(() => host.abort());
  await host.open();
  const root = `${host.endpoints[0]?.address}/`;

  async function send(method: string, path: string, body?: unknown, headers = {}) {
    const response = await fetch(root + path, {
      method,
      headers: { Accept: 'application/json', 'Content-Type': 'application/json', ...headers },
      body: typeof body === 'object' ? JSON.stringify(body) : (body as string),
    });
    const text = await response.text();
    const type = response.headers.get('Content-Type') ?? '';
    const { d, error } = type.includes('json') ? JSON.parse(text) : { d: undefined, error: undefined };
    return { status: response.status, headers: response.headers, type, text, d, error: error?.message.value };
  }
  const get = (path: string, headers = {}) => send('GET', path, undefined, headers);

  /** The first property of each entity in a feed. */
  async function ids(path: string) {
    const { d, error } = await get(path);
    if (error) throw new Error(error);
    return d.results.map((entity) => Object.values(entity)[1]);
  }
  return { db, host, root, send, get, ids };
}
