// The samples awards, instancing and stopwatch, as a C# developer would declare them.
namespace SessionSamples;

[DataContract(Namespace = "http://schemas.datacontract.org/2004/07/Awards")]
public class Person { [DataMember] public string Name; [DataMember] public int Mark; }

[ServiceContract(SessionMode = SessionMode.Required)]
public interface IAwardService
{
    [OperationContract(IsOneWay = true)] void SetPassMark(int passMark);
    [OperationContract] Person[] GetAwardedPeople(Person[] peopleToTest);
}

[ServiceContract]
public interface ICounter { [OperationContract] int Next(); }

[DataContract(Namespace = "http://schemas.datacontract.org/2004/07/Stopwatch")]
public class Reading { [DataMember] public string Sensor; [DataMember] public double Celsius; }

[ServiceContract]
public interface IEcho { [OperationContract] Reading[] Echo(Reading[] readings); }

/// <summary>Arguments: a contract or "secured", then a binding and an address for each endpoint. Gives a result for each.</summary>
static class Scenario
{
    static readonly Person[] People =
    [
        new() { Name = "Jim", Mark = 46 }, new() { Name = "Mike", Mark = 73 },
        new() { Name = "Stefan", Mark = 92 }, new() { Name = "Arthur", Mark = 24 },
    ];

    public static object Run(string[] args) => args[1..].Chunk(2).Select(endpoint => args[0] switch
    {
        nameof(IAwardService) => Awards(endpoint[0], endpoint[1]),
        "secured" => Peer.Failure(() => Awarded(Peer.Connect<IAwardService>(new NetTcpBinding(), endpoint[1]))),
        nameof(ICounter) => new[] { CountTwice(endpoint[0], endpoint[1]), CountTwice(endpoint[0], endpoint[1]) },
        nameof(IEcho) => Echo(endpoint[0], endpoint[1]),
        _ => throw new ArgumentException($"No sample has the contract {args[0]}."),
    }).ToArray();

    static object Awards(string binding, string address)
    {
        var (one, other) = (Peer.Connect<IAwardService>(binding, address), Peer.Connect<IAwardService>(binding, address));
        one.SetPassMark(70);
        var unset = Awarded(other);
        other.SetPassMark(73);
        var (above70, above73) = (Awarded(one), Awarded(other));
        Peer.Close(one);
        var afterOneClosed = Awarded(other);
        Peer.Close(other);
        return new { unset, above70, above73, afterOneClosed, states = new[] { Peer.State(one), Peer.State(other) } };
    }

    static string[] Awarded(IAwardService client) => [.. client.GetAwardedPeople(People).Select(person => person.Name)];

    static int[] CountTwice(string binding, string address)
    {
        var client = Peer.Connect<ICounter>(binding, address);
        int[] counts = [client.Next(), client.Next()];
        Peer.Close(client);
        return counts;
    }

    static object Echo(string binding, string address)
    {
        var client = Peer.Connect<IEcho>(binding, address);
        var echoed = client.Echo([new() { Sensor = "attic", Celsius = -2.5 }]);
        Peer.Close(client);
        return echoed;
    }
}
