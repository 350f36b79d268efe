using System;
using System.Collections.Generic;
using System.Data.Services.Client;
using System.Data.Services.Common;
using System.Globalization;
using System.Linq;

[DataServiceKey("ProductID")]
public class Product {
  public int ProductID { get; set; }
  public string ProductName { get; set; }
  public int? CategoryID { get; set; }
  public decimal? UnitPrice { get; set; }
  public short UnitsInStock { get; set; }
  public bool Discontinued { get; set; }
}

[DataServiceKey("CustomerID")]
public class Customer {
  public string CustomerID { get; set; }
  public string CompanyName { get; set; }
  public string ContactName { get; set; }
  public string City { get; set; }
  public string Country { get; set; }
  public List<Order> Orders { get; set; } = new List<Order>();
}

[DataServiceKey("OrderID")]
public class Order {
  public int OrderID { get; set; }
  public string CustomerID { get; set; }
  public int? EmployeeID { get; set; }
  public DateTime OrderDate { get; set; }
  public DateTime? ShippedDate { get; set; }
  public decimal Freight { get; set; }
  public Customer Customer { get; set; }
  public List<Order_Detail> Order_Details { get; set; } = new List<Order_Detail>();
}

[DataServiceKey("OrderID", "ProductID")]
public class Order_Detail {
  public int OrderID { get; set; }
  public int ProductID { get; set; }
  public decimal UnitPrice { get; set; }
  public short Quantity { get; set; }
  public double Discount { get; set; }
  public Product Product { get; set; }
}

/// Uses shop-data through LINQ, so that the library writes every URL and reads every reply. Says one JSON object.
static class ShopClient {
  static Uri root;
  static readonly List<string> results = new List<string>();

  static DataServiceContext Shop() => new DataServiceContext(root);
  static DataServiceQuery<Product> Products(DataServiceContext shop = null) => (shop ?? Shop()).CreateQuery<Product>("Products");
  static DataServiceQuery<Customer> Customers(DataServiceContext shop = null) => (shop ?? Shop()).CreateQuery<Customer>("Customers");
  static DataServiceQuery<Order> Orders(DataServiceContext shop = null) => (shop ?? Shop()).CreateQuery<Order>("Orders");
  static string List<T>(IEnumerable<T> items, Func<T, object> show) => string.Join("; ", items.Select(show));

  static void Main(string[] args) {
    CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
    root = new Uri(args[0]);
    Query();
    Change();
    Console.WriteLine("{" + string.Join(",", results) + "}");
  }

  static void Query() {
    Step("filter", () => List(Products().Where(p => p.UnitPrice > 20m && !p.Discontinued).OrderByDescending(p => p.UnitPrice), p => p.UnitPrice));
    Step("page", () => List(Products().OrderBy(p => p.ProductName).Skip(1).Take(2), p => p.ProductName));
    Step("functions", () => List(Customers().Where(c => c.CompanyName.Contains("'s") || c.City.ToLower().StartsWith("áv")), c => c.CompanyName));
    Step("dates", () => List(Orders().Where(o => o.OrderDate > new DateTime(2026, 1, 1) && o.ShippedDate == null && o.Customer.Country == "Germany"), o => o.OrderDate.ToString("s")));
    Step("key", () => Customers().Where(c => c.CustomerID == "ALFKI").Single().City);
    Step("compositeKey", () => Shop().CreateQuery<Order_Detail>("Order_Details").Where(d => d.OrderID == 1002 && d.ProductID == 2).Single().Discount);
    Step("navigation", () => List(Customers().Where(c => c.CustomerID == "ALFKI").SelectMany(c => c.Orders), o => o.OrderID));
    Step("expand", () => {
      var order = Orders().Expand("Customer").Expand("Order_Details/Product").Where(o => o.OrderID == 1001).Single();
      return order.Customer.City + ": " + List(order.Order_Details, d => d.Product.ProductName);
    });
    Step("loadProperty", () => {
      var shop = Shop();
      var customer = Customers(shop).First();
      shop.LoadProperty(customer, "Orders");
      return customer.Orders.Count;
    });
    Step("select", () => List(Products().Select(p => new { p.ProductName }).Take(1), p => p.ProductName));
    Step("count", () => Products().Where(p => p.CategoryID == 3).Count());
    Step("inlineCount", () => ((QueryOperationResponse<Product>)Products().IncludeTotalCount().AddQueryOption("$top", 1).Execute()).TotalCount);
    Step("hidden", () => Shop().CreateQuery<Product>("Employees").ToList());
  }

  static void Change() {
    var shop = Shop();
    var product = new Product { ProductName = " Fig <&> ж ", UnitPrice = 11.2m };
    Func<SaveChangesOptions, string> save = options => {
      var status = shop.SaveChanges(options).Single().StatusCode;
      return status + " " + List(Products().Where(p => p.ProductID > 8), p => $"{p.ProductID}|{p.ProductName}|{p.UnitPrice}");
    };
    Step("create", () => { shop.AddObject("Products", product); return save(SaveChangesOptions.None) + " as " + product.ProductID; });
    Step("merge", () => { product.UnitPrice = 9.9m; shop.UpdateObject(product); return save(SaveChangesOptions.None); });
    Step("replace", () => { product.UnitPrice = null; shop.UpdateObject(product); return save(SaveChangesOptions.ReplaceOnUpdate); });
    Step("tunnel", () => { shop.UsePostTunneling = true; product.ProductName = "Fig"; shop.UpdateObject(product); return save(SaveChangesOptions.None); });
    Step("delete", () => { shop.UsePostTunneling = false; shop.DeleteObject(product); return save(SaveChangesOptions.None); });
    Step("createRelated", () => {
      var order = new Order { OrderDate = new DateTime(2026, 12, 20, 9, 30, 0) };
      shop.AddRelatedObject(Customers(shop).Where(c => c.CustomerID == "ELBMA").Single(), "Orders", order);
      shop.SaveChanges();
      return $"{order.OrderID} {order.CustomerID} {order.OrderDate:s}";
    });
    Step("forbidden", () => { shop.DeleteObject(Orders(shop).First()); return shop.SaveChanges(); });
  }

  static void Step(string name, Func<object> action) {
    string outcome;
    try {
      outcome = action().ToString();
    } catch (Exception error) {
      var refusal = error.GetBaseException() as DataServiceClientException;
      outcome = refusal == null ? error.ToString() : "refused with " + refusal.StatusCode;
    }
    var escaped = outcome.Select(c => c < ' ' || c > '~' || c == '"' || c == '\\' ? $"\\u{(int)c:x4}" : c.ToString());
    results.Add($"\"{name}\":\"{string.Concat(escaped)}\"");
  }
}
