namespace ReliableSession;

[ServiceContract(SessionMode = SessionMode.Required)]
public interface ITally
{
    [OperationContract] int Add(int n);
    [OperationContract(Name = "Echo")] Task<int> EchoAsync(int n);
    [OperationContract(IsOneWay = true)] void Note(int n);
    [OperationContract] int Slow();
    [OperationContract, FaultContract(typeof(string))] void Refuse();
    [OperationContract] void Crash();
    [OperationContract(IsInitiating = false, IsTerminating = true)] int Finish();
}

[ServiceContract(SessionMode = SessionMode.Required)]
public interface INotes
{
    [OperationContract(IsOneWay = true)] void Note(int n);
}

/// <summary>Plays the part that the first argument names, at an address and, if there is a third, through a relay.</summary>
static class Scenario
{
    static string[] arguments;

    public static async Task<object> Run(string[] args)
    {
        arguments = args;
        return args[0] switch
        {
            "sessions" => Sessions(),
            "faults" => Faults(),
            "concurrent" => await Concurrent(),
            "slow" => Closing(client => client.Slow()),
            "sequence" => Closing(Sequence),
            "oneWayOnly" => OneWayOnly(),
            "terminating" => Terminating(),
            "idle" => Idle(),
            "abort" => Abort(),
            "full" => Full(),
            _ => throw new ArgumentException(args[0]),
        };
    }

    static T Open<T>(Binding binding = null)
    {
        var factory = new ChannelFactory<T>(binding ?? Peer.Binding("wsHttpReliable"));
        var client = factory.CreateChannel(new EndpointAddress(arguments[1]), new Uri(arguments[^1]));
        ((ICommunicationObject)client).Open();
        return client;
    }

    static object Closing(Func<ITally, object> work, Binding binding = null)
    {
        var client = Open<ITally>(binding);
        var result = work(client);
        Peer.Close(client);
        return new { result, state = Peer.State(client) };
    }

    static object Sessions() => Closing(first => new
    {
        before = first.Add(1),
        second = Closing(second => new[] { second.Add(10), second.Add(20) }),
        after = first.Add(2),
        id = ((IClientChannel)first).SessionId,
    });

    static object Sequence(ITally client) => Enumerable.Range(1, 4).Select(round =>
    {
        client.Note(2 * round - 1);
        return client.Add(2 * round);
    }).ToArray();

    static object Faults()
    {
        var client = Open<ITally>();
        var (declared, total, unhandled) = (Peer.Failure(client.Refuse), client.Add(1), Peer.Failure(client.Crash));
        return new { declared, total, unhandled, next = Peer.Failure(() => client.Add(1)) };
    }

    static async Task<object> Concurrent()
    {
        var client = Open<ITally>();
        var echoes = await Task.WhenAll(Enumerable.Range(1, 40).Select(client.EchoAsync));
        Peer.Close(client);
        return echoes;
    }

    static object OneWayOnly()
    {
        var client = Open<INotes>();
        for (var n = 1; n <= 3; n++) client.Note(n);
        Peer.Close(client);
        return Peer.State(client);
    }

    static object Terminating()
    {
        var client = Open<ITally>();
        client.Add(5);
        return new { total = client.Finish(), next = Peer.Failure(() => client.Add(1)) };
    }

    /// <summary>Stays idle until the test, which watches the keep-alive messages, says to go on.</summary>
    static object Idle()
    {
        var binding = (WSHttpBinding)Peer.Binding("wsHttpReliable");
        binding.ReliableSession.InactivityTimeout = TimeSpan.FromSeconds(3);
        return Closing(client =>
        {
            client.Add(1);
            Peer.Hear();
            return client.Add(2);
        }, binding);
    }

    static object Abort()
    {
        var client = Open<ITally>();
        client.Add(1);
        ((ICommunicationObject)client).Abort();
        return Peer.Hear();
    }

    static object Full() => Closing(_ => Peer.Failure(() => Open<ITally>()));
}
