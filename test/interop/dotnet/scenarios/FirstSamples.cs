// The samples of chapters 1 to 4, as a C# developer would declare them.
namespace FirstSamples;

[DataContract(Namespace = "http://schemas.datacontract.org/2004/07/Calculator")]
public class MathFault { [DataMember] public string Operation, Problem; }

[ServiceContract]
public interface ICalculator
{
    [OperationContract, FaultContract(typeof(MathFault))] int Add(int a, int b);
    [OperationContract, FaultContract(typeof(MathFault))] int Subtract(int a, int b);
    [OperationContract, FaultContract(typeof(MathFault))] int Multiply(int a, int b);
    [OperationContract, FaultContract(typeof(MathFault))] int Divide(int a, int b);
}

[DataContract(Namespace = "http://schemas.datacontract.org/2004/07/Starter")]
public class CompositeType { [DataMember] public bool BoolValue; [DataMember] public string StringValue; }

[ServiceContract]
public interface IService1
{
    [OperationContract] string GetData(int value);
    [OperationContract] CompositeType GetDataUsingDataContract(CompositeType composite);
}

[DataContract(Name = "Customer", Namespace = "http://schemas.datacontract.org/2004/07/Greetings")]
public class Greeted { [DataMember] public string FirstName, LastName; }

[ServiceContract(Namespace = "http://example.org/hello/")]
public interface IHelloCustomer
{
    [OperationContract] string HelloFirstName(Greeted cust);
    [OperationContract] string HelloFullName(Greeted cust);
}

[DataContract(Namespace = "http://schemas.datacontract.org/2004/07/Intake")]
public class Customer { [DataMember] public string FirstName, LastName, Email, Phone; }

[ServiceContract]
public interface ICustomerService { [OperationContract] Guid CreateNewCustomer(Customer c); }

/// <summary>Arguments: contract, binding, address.</summary>
static class Scenario
{
    public static object Run(string[] args) => args[0] switch
    {
        nameof(ICalculator) => Using<ICalculator>(args, calculator => new
        {
            results = new[] { calculator.Add(2, 3), calculator.Subtract(2, 3), calculator.Multiply(-4, 0), calculator.Divide(-7, 2) },
            byZero = Peer.Failure(() => calculator.Divide(1, 0)),
            overflow = Peer.Failure(() => calculator.Add(int.MaxValue, 1)),
        }),
        nameof(IService1) => Using<IService1>(args, service => new
        {
            data = service.GetData(5),
            changed = service.GetDataUsingDataContract(new() { BoolValue = true, StringValue = "Hello" }),
            unchanged = service.GetDataUsingDataContract(new()),
            ofNull = Peer.Failure(() => service.GetDataUsingDataContract(null)),
        }),
        nameof(IHelloCustomer) => Using<IHelloCustomer>(args, hello => new
        {
            first = hello.HelloFirstName(new() { FirstName = "Ada" }),
            full = hello.HelloFullName(new() { FirstName = "Ada", LastName = "Lovelace" }),
        }),
        nameof(ICustomerService) => Using<ICustomerService>(args, intake => new
        {
            id = intake.CreateNewCustomer(new() { FirstName = "Ada", LastName = "Lovelace", Email = "ada@example.org" }),
        }),
        _ => throw new ArgumentException($"No sample has the contract {args[0]}."),
    };

    static object Using<T>(string[] args, Func<T, object> calls)
    {
        var client = Peer.Connect<T>(args[1], args[2]);
        var result = calls(client);
        Peer.Close(client);
        return result;
    }
}
