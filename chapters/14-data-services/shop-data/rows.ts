/** What a new database starts with. All of it is made up. */
export const ROWS = `
  INSERT INTO Categories VALUES
    (1, 'Drinks', 'Teas, coffees and cordials'),
    (2, 'Pantry', 'Jars, tins and bottles'),
    (3, 'Cheese', NULL);
  INSERT INTO Products VALUES
    (1, 'Mountain tea',     1,  6.50, 120, 0),
    (2, 'Harbour coffee',   1, 21.00,  35, 0),
    (3, 'Elder cordial',    1,  8.25,   0, 1),
    (4, 'Rose jam',         2,  7.80,  64, 0),
    (5, 'Walnut oil',       2, 20.00,  18, 0),
    (6, 'Truffle paste',    2, 48.90,   6, 0),
    (7, 'Cave cheddar',     3, 26.40,  22, 0),
    (8, 'Shepherd''s brie', 3, 14.75,   9, 0);
  INSERT INTO Customers VALUES
    ('ALFKI', 'Alfie''s Kitchen', 'Alfie Brandt', 'Bremen',  'Germany'),
    ('BLUHE', 'The Blue Heron',   'Nora Quill',   'Galway',  'Ireland'),
    ('CAFOL', 'Café Olivo',       'Inés Prado',   'Ávila',   'Spain'),
    ('DUNAV', 'Dunav & Daughter', NULL,           'Ruse',    'Bulgaria'),
    ('ELBMA', 'Elbe Market',      'Jonas Reet',   'Dresden', 'Germany');
  INSERT INTO Employees VALUES
    (1, 'Mira Stone', 41000),
    (2, 'Teo Marsh',  38500);
  INSERT INTO Orders VALUES
    (1001, 'ALFKI', 1, '2025-11-03', '2025-11-05', 12.40),
    (1002, 'BLUHE', 2, '2025-12-15', '2025-12-19', 31.00),
    (1003, 'ALFKI', 2, '2026-02-09', '2026-02-10',  8.15),
    (1004, 'CAFOL', 1, '2026-03-21', '2026-03-27', 22.60),
    (1005, 'DUNAV', 1, '2026-06-01', NULL,         17.95),
    (1006, 'ALFKI', 1, '2026-06-12', NULL,          9.30);
  INSERT INTO Order_Details VALUES
    (1001, 1,  6.00, 10, 0),
    (1001, 7, 26.40,  2, 0),
    (1002, 2, 21.00, 12, 0.1),
    (1002, 3,  8.25,  6, 0),
    (1003, 4,  7.80,  4, 0),
    (1004, 5, 20.00,  3, 0),
    (1004, 6, 48.90,  1, 0.05),
    (1005, 1,  6.50, 24, 0.15),
    (1006, 2, 21.00,  5, 0),
    (1006, 8, 14.75,  2, 0);`;
