namespace Faults;

[DataContract(Name = "Shortage", Namespace = "urn:stock")]
public class Shortage { [DataMember] public int Missing; }

[DataContract(Namespace = "urn:stock")]
public class Recall { [DataMember] public string Batch; }

[ServiceContract]
public interface IStock
{
    [OperationContract]
    [FaultContract(typeof(Shortage)), FaultContract(typeof(int)), FaultContract(typeof(byte)), FaultContract(typeof(string[]))]
    [FaultContract(typeof(Recall), Action = "urn:recalled")]
    [FaultContract(typeof(string), Name = "Apology"), FaultContract(typeof(bool), Name = "Retry", Namespace = "urn:stock")]
    string Fail(string how);

    [OperationContract] int Count(int shelf);
    [OperationContract(IsOneWay = true)] void Forget();
}

/// <summary>A client's stale idea of the same contract.</summary>
[ServiceContract(Name = "IStock")]
public interface IStale
{
    [OperationContract] void Gone();
    [OperationContract] int Count(string shelf);
    [OperationContract(Action = "http://tempuri.org/IStock/Count")] void Tally();
    [OperationContract] void Forget();
    [OperationContract(IsOneWay = true)] void Fail(string how);
}

/// <summary>Provokes each failure that the test names, and says what was thrown and whether the channels still work.</summary>
static class Scenario
{
    public static object Run(string[] args)
    {
        var (binding, address) = (Peer.Binding(args[0]), args[1]);
        IStock stock = null;
        IStale stale = null;
        var provocations = new Dictionary<string, Action>
        {
            ["unknown action"] = () => stale.Gone(),
            ["bad parameter"] = () => stale.Count("top"),
            ["wrong wrapper"] = () => stale.Tally(),
            ["waiting for a one-way"] = () => stale.Forget(),
            ["not waiting for a reply"] = () => stale.Fail("none"),
            ["one-way that throws"] = () => stock.Forget(),
            ["too large"] = () => stock.Fail(new string('x', 3_000_000)),
            ["wrong path"] = () => Peer.Connect<IStock>(binding, address + "/more").Count(1),
            ["other binding"] = () => Peer.Connect<IStock>(args[0] == "wsHttp" ? "basicHttp" : "wsHttp", address).Count(1),
            ["exception detail"] = () => Peer.Connect<IStock>(binding, args[2]).Fail("crash"),
            ["wrong To"] = () => new ChannelFactory<IStock>(binding).CreateChannel(new EndpointAddress(address + "/more"), new Uri(address)).Count(1),
            ["unknown header"] = () =>
            {
                using var scope = new OperationContextScope((IContextChannel)stock);
                OperationContext.Current.OutgoingMessageHeaders.Add(MessageHeader.CreateHeader("Pass", "urn:stock", 1, true));
                stock.Count(1);
            },
        };
        while (Peer.Hear() is { } name)
        {
            stock = Peer.Connect<IStock>(binding, address);
            stale = Peer.Connect<IStale>(binding, address);
            var failure = Peer.Failure(provocations.GetValueOrDefault(name, () => stock.Fail(name)));
            Peer.Say(new { failure, after = new[] { stock.Count(1), stale.Count("1") } });
        }
        return null;
    }
}
