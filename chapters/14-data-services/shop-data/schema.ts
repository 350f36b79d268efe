export const VERSION = 1;

export const SCHEMA = `
  CREATE TABLE Categories (
    CategoryID   INTEGER PRIMARY KEY,
    CategoryName VARCHAR(20) NOT NULL UNIQUE,
    Description  TEXT
  );
  CREATE TABLE Products (
    ProductID    INTEGER PRIMARY KEY AUTOINCREMENT,
    ProductName  VARCHAR(40) NOT NULL,
    CategoryID   INTEGER REFERENCES Categories,
    UnitPrice    DECIMAL(10,2) CHECK (UnitPrice >= 0),
    UnitsInStock SMALLINT NOT NULL DEFAULT 0,
    Discontinued BOOLEAN NOT NULL DEFAULT 0
  );
  CREATE TABLE Customers (
    CustomerID  CHAR(5) NOT NULL PRIMARY KEY,
    CompanyName VARCHAR(40) NOT NULL,
    ContactName VARCHAR(40),
    City        VARCHAR(30),
    Country     VARCHAR(30)
  );
  CREATE TABLE Employees (
    EmployeeID INTEGER PRIMARY KEY,
    Name       VARCHAR(40) NOT NULL,
    Salary     DECIMAL(10,2) NOT NULL
  );
  CREATE TABLE Orders (
    OrderID     INTEGER PRIMARY KEY AUTOINCREMENT,
    CustomerID  CHAR(5) NOT NULL REFERENCES Customers,
    EmployeeID  INTEGER REFERENCES Employees,
    OrderDate   DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    ShippedDate DATETIME,
    Freight     DECIMAL(10,2) NOT NULL DEFAULT 0
  );
  CREATE TABLE Order_Details (
    OrderID   INTEGER NOT NULL REFERENCES Orders,
    ProductID INTEGER NOT NULL REFERENCES Products,
    UnitPrice DECIMAL(10,2) NOT NULL,
    Quantity  SMALLINT NOT NULL DEFAULT 1 CHECK (Quantity > 0),
    Discount  REAL NOT NULL DEFAULT 0,
    PRIMARY KEY (OrderID, ProductID)
  );
  PRAGMA user_version = ${VERSION};`;
