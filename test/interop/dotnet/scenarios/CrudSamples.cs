// The samples products, customers and visits, as a C# developer would declare them.
namespace CrudSamples;

[DataContract(Namespace = "http://schemas.datacontract.org/2004/07/Products")]
public class Product
{
    [DataMember] public int ProductID;
    [DataMember] public string ProductName;
    [DataMember] public decimal ProductPrice;
    [DataMember] public int ProductCategoryID;

    [DataContract(Namespace = "http://schemas.datacontract.org/2004/07/Products")]
    public class Category { [DataMember] public int CategoryID; [DataMember] public string CategoryName; }
}

[ServiceContract]
public interface IProduct
{
    [OperationContract] List<Product.Category> GetAllCategories();
    [OperationContract] List<Product> GetAllProducts();
    [OperationContract] Product AddProduct(Product prod);
    [OperationContract] bool RemoveProduct(int ID);
    [OperationContract] List<Product> GetCategoryProducts(int ID);
}

[DataContract(Namespace = "http://schemas.datacontract.org/2004/07/Shop")]
public class Customer
{
    [DataMember] public int CustomerID;
    [DataMember] public string Name;
    [DataMember] public int? Age;
    [DataMember] public DateTime? Birthday;
    [DataMember] public decimal? Income;
}

[DataContract(Namespace = "http://schemas.datacontract.org/2004/07/Shop")]
public class CustomerLookup { [DataMember] public int CustomerID; [DataMember] public string CustomerName; }

[ServiceContract]
public interface ICustomerService
{
    [OperationContract] Customer GetCustomer(int custID);
    [OperationContract] List<Customer> GetCustomers();
    [OperationContract] int InsertCustomer(Customer cust);
    [OperationContract] void UpdateCustomer(Customer cust);
    [OperationContract] void DeleteCustomer(int custID);
    [OperationContract] List<CustomerLookup> GetCustomerLookups();
}

[ServiceContract]
public interface IVisitCounter { [OperationContract] int Visit(); }

/// <summary>Arguments: contract, binding, address.</summary>
static class Scenario
{
    public static object Run(string[] args) => args[0] switch
    {
        nameof(IProduct) => Products(Peer.Connect<IProduct>(args[1], args[2])),
        nameof(ICustomerService) => Customers(Peer.Connect<ICustomerService>(args[1], args[2])),
        nameof(IVisitCounter) => Peer.Connect<IVisitCounter>(args[1], args[2]).Visit(),
        _ => throw new ArgumentException($"No sample has the contract {args[0]}."),
    };

    static object Products(IProduct client)
    {
        var categories = client.GetAllCategories().Select(each => $"{each.CategoryID} {each.CategoryName}");
        var radio = client.AddProduct(new() { ProductName = "Radio", ProductPrice = 39.90m, ProductCategoryID = 101 });
        client.AddProduct(new() { ProductName = "Lens", ProductPrice = 249m, ProductCategoryID = 102 });
        client.AddProduct(new() { ProductID = 1, ProductPrice = decimal.MaxValue, ProductCategoryID = 999 });
        var cameras = client.GetCategoryProducts(102).Select(Describe);
        bool[] removed = [client.RemoveProduct(radio.ProductID), client.RemoveProduct(radio.ProductID)];
        var rest = client.GetAllProducts().Select(Describe);
        Peer.Close(client);
        return new { categories, radio = Describe(radio), cameras, removed, rest };
    }

    static object Customers(ICustomerService client)
    {
        var id = client.InsertCustomer(new() { Name = "Venus", Age = 36, Birthday = new(1974, 8, 22), Income = 56000m });
        client.InsertCustomer(new());
        client.InsertCustomer(new() { Name = "O'Brien", Birthday = new(630000000001234567, DateTimeKind.Utc), Income = 0.10m });
        var venus = client.GetCustomer(id);
        var inserted = Describe(venus);
        venus.Income = 49000m;
        client.UpdateCustomer(venus);
        var updated = Describe(client.GetCustomer(id));
        client.DeleteCustomer(id);
        client.DeleteCustomer(id);
        client.UpdateCustomer(venus);
        var deleted = client.GetCustomer(id);
        var rest = client.GetCustomers().Select(Describe);
        var lookups = client.GetCustomerLookups();
        Peer.Close(client);
        return new { inserted, updated, deleted, rest, lookups };
    }

    static string Describe(Product p) =>
        FormattableString.Invariant($"{p.ProductID}|{p.ProductName}|{p.ProductPrice}|{p.ProductCategoryID}");

    static string Describe(Customer c) =>
        FormattableString.Invariant($"{c.CustomerID}|{c.Name}|{c.Age}|{c.Birthday:o}|{c.Income}");
}
