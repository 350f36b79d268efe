namespace Duplex;

[DataContract(Namespace = "urn:till")]
public class Overdrawn
{
    [DataMember] public int Balance;
}

public interface ICustomer
{
    [OperationContract(IsOneWay = true)] void Tick(int n);
    [OperationContract] string Confirm(string question);
}

[ServiceContract(SessionMode = SessionMode.Required, CallbackContract = typeof(ICustomer))]
public interface ITill
{
    [OperationContract(IsOneWay = true)] void Deposit(int amount);
    [OperationContract, FaultContract(typeof(Overdrawn))] int Withdraw(int amount);
    [OperationContract] string Interview(int ticks);
    [OperationContract] int Measure(string text);
    [OperationContract] void Crash();
    [OperationContract(IsInitiating = false, IsTerminating = true)] int Leave();
}

[ServiceContract(Name = "ITill")]
public interface IPlainTill
{
    [OperationContract(IsOneWay = true)] void Deposit(int amount);
    [OperationContract, FaultContract(typeof(Overdrawn))] int Withdraw(int amount);
}

[CallbackBehavior(UseSynchronizationContext = false)]
class Customer : ICustomer
{
    public readonly List<int> Ticks = [];
    public void Tick(int n) => Ticks.Add(n);
    public string Confirm(string question) => $"{question} Yes, after {Ticks.Count} ticks.";
}

/// <summary>For each line "STORY BINDING ADDRESS", plays that story and says what happened.</summary>
static class Scenario
{
    public static object Run(string[] args)
    {
        while (Peer.Hear()?.Split(' ') is [var story, var name, var address])
        {
            var binding = name switch
            {
                "netHttpText" => new NetHttpBinding { MessageEncoding = NetHttpMessageEncoding.Text },
                "netTcpWindows" => new NetTcpBinding(),
                _ => Peer.Binding(name),
            };
            Peer.Say(Play(story, binding, address));
        }
        return null;
    }

    static object Play(string story, Binding binding, string address)
    {
        if (story == "plain") return Plain(Peer.Connect<IPlainTill>(binding, address));
        if (story == "idle") return Idle(Peer.Connect<IPlainTill>(binding, address));
        var customer = new Customer();
        var factory = new DuplexChannelFactory<ITill>(new InstanceContext(customer), binding, new EndpointAddress(address));
        var till = factory.CreateChannel();
        return story switch
        {
            "sessions" => Sessions(till, factory.CreateChannel()),
            "callbacks" => new { answer = till.Interview(50), customer.Ticks, close = Close(till) },
            "crash" => new { failure = Peer.Failure(till.Crash), state = Peer.State(till) },
            "large" => Peer.Failure(() => till.Measure(new string('x', 100_000))),
            "pool" => Enumerable.Range(1, 5).Select(n => Visit(factory.CreateChannel(), n)).ToList(),
            _ => Peer.Failure(() => till.Withdraw(0)),
        };
    }

    static object Sessions(ITill ann, ITill bob)
    {
        ann.Deposit(100);
        bob.Deposit(5);
        var fault = Peer.Failure(() => bob.Withdraw(30));
        return new { fault, balances = new[] { ann.Withdraw(30), bob.Leave() }, close = Close(ann) };
    }

    static int Visit(ITill till, int amount)
    {
        till.Deposit(amount);
        var balance = till.Withdraw(0);
        Peer.Close(till);
        return balance;
    }

    static object Plain(IPlainTill till)
    {
        till.Deposit(1);
        return new { fault = Peer.Failure(() => till.Withdraw(30)), close = Close(till) };
    }

    /// <summary>Makes one call and then leaves the channel alone, until the test has closed the host.</summary>
    static object Idle(IPlainTill till)
    {
        Peer.Say(till.Withdraw(0));
        Peer.Hear();
        return Peer.Failure(() => till.Withdraw(0));
    }

    static object Close(object channel) => Peer.Failure(() => Peer.Close(channel)) ?? Peer.State(channel);
}
