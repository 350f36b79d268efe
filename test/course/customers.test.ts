import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { afterEach, expect, test, vi } from 'vitest';
import { DateTime, Decimal, FaultException } from 'wcf-workshop';
import { config, databasePath } from '../../chapters/11-crud-services/customers/config.ts';
import { CustomerService } from '../../chapters/11-crud-services/customers/service.ts';
import { scratchFolder } from '../scratch-folder.ts';

const blank = { CustomerID: 0, Name: null, Age: null, Birthday: null, Income: null };
const exact = {
  CustomerID: 0,
  Name: "Zoë'); DROP TABLE customers; --",
  Age: 0,
  Birthday: DateTime.parse('1974-08-22T01:02:03.1234567-03:30'),
  Income: Decimal.parse('7922816251426433759354395.0330'),
};

function useDataFolder(): string {
  const folder = scratchFolder();
  vi.stubEnv('WCF_DATA_DIR', folder);
  return folder;
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test('values come back exactly, from another connection too', () => {
  useDataFolder();
  using service = new CustomerService();
  const stored = [exact, blank].map((cust) => ({ ...cust, CustomerID: service.InsertCustomer({ cust }) }));
  using other = new CustomerService();
  expect(other.GetCustomers()).toEqual(stored);
  expect(other.GetCustomer({ custID: 1 })).toEqual(stored[0]);
  expect(other.GetCustomerLookups()).toEqual([
    { CustomerID: 1, CustomerName: exact.Name },
    { CustomerID: 2, CustomerName: null },
  ]);
});

test('an update or a deletion touches one customer, an unknown id none, and no id comes back', () => {
  useDataFolder();
  using service = new CustomerService();
  for (const cust of [exact, exact, exact]) service.InsertCustomer({ cust });
  for (const CustomerID of [2, 99]) service.UpdateCustomer({ cust: { ...blank, CustomerID } });
  for (const custID of [3, 99]) service.DeleteCustomer({ custID });
  expect(service.GetCustomers()).toEqual([
    { ...exact, CustomerID: 1 },
    { ...blank, CustomerID: 2 },
  ]);
  expect(service.GetCustomer({ custID: 3 })).toBeNull();
  expect(service.InsertCustomer({ cust: { ...blank, CustomerID: 1 } })).toBe(4);
});

test.for(['a\0b', 'a\ud800'])('the name %j, which the database would change, is a fault', (Name) => {
  useDataFolder();
  using service = new CustomerService();
  expect(() => service.InsertCustomer({ cust: { ...blank, Name } })).toThrow(FaultException);
});

const execute = (sql: string) => (path: string) => {
  const db = new Database(path);
  db.exec(sql);
  db.close();
};
const rewrite = (change) => (path: string) => writeFileSync(path, change(readFileSync(path)));

test('rows that another tool wrote are read, or refused by their id', () => {
  const path = join(useDataFolder(), 'customers.db');
  using service = new CustomerService();
  execute(`INSERT INTO customers (name, birthday) VALUES
    (CAST(x'5a6feb' AS TEXT), NULL), ('', NULL), ('Ann', CAST(x'ff' AS TEXT))`)(path);
  expect(service.GetCustomerLookups().map(({ CustomerName }) => CustomerName)).toEqual(['Zoë', '', 'Ann']);
  expect(service.GetCustomer({ custID: 1 })).toEqual({ ...blank, CustomerID: 1, Name: 'Zoë' });
  expect(service.GetCustomer({ custID: 2 }).Name).toBe('');
  vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => service.GetCustomers()).toThrow(/birthday or income of customer 3/);
  service.UpdateCustomer({ cust: { ...blank, CustomerID: 3 } });
  expect(service.GetCustomers()).toHaveLength(3);
});

test.for([
  ['is newer', execute('PRAGMA user_version = 2'), /newer program.*version 2/],
  ['has no version', execute('PRAGMA user_version = 0'), /other program's/],
  ['has other tables', execute('ALTER TABLE customers RENAME TO guests'), /other program's/],
  ['is not a database', rewrite(() => 'Dear diary, '.repeat(50)), /corrupt \(file is not a database/],
  ['is cut short', rewrite((bytes) => bytes.subarray(0, 5000)), /corrupt/],
  ['has a damaged page', rewrite((bytes) => bytes.fill(0xff, 4096, 8192)), /corrupt/],
])('a file that %s is refused unharmed', ([, damage, reason]) => {
  const path = join(useDataFolder(), 'customers.db');
  {
    using service = new CustomerService();
    service.InsertCustomer({ cust: exact });
  }
  damage(path);
  const before = readFileSync(path);
  expect(() => new CustomerService()).toThrow(reason);
  expect(readFileSync(path).equals(before)).toBe(true);
});

test('the connection string says where the file is', () => {
  const folder = useDataFolder();
  const pathFor = (text) => {
    vi.spyOn(config.connectionStrings, 'get').mockReturnValue(text);
    return databasePath();
  };
  const elsewhere = join(scratchFolder(), 'a;b.db');
  expect(pathFor('Data Source=|DataDirectory|\\live.db;Version=3')).toBe(join(folder, 'live.db'));
  expect(pathFor('Version=3; data source = my shop.db ;')).toBe(join(folder, 'my shop.db'));
  expect(pathFor(`Data Source="${elsewhere}"`)).toBe(elsewhere);
  for (const text of ['Server=db1', undefined]) expect(() => pathFor(text)).toThrow(/names no database/);
});
