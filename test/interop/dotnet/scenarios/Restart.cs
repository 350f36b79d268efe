namespace Restart;

[ServiceContract]
public interface IGreeter
{
    [OperationContract] string Greet(string name);
}

/// <summary>Greets each name that the test says, all on one channel, while the test stops and starts the host.</summary>
static class Scenario
{
    public static object Run(string[] args)
    {
        var client = Peer.Connect<IGreeter>("basicHttp", args[0]);
        while (Peer.Hear() is { Length: > 0 } name)
        {
            string greeting = null;
            Peer.Say(Peer.Failure(() => greeting = client.Greet(name)) ?? greeting);
        }
        return Peer.State(client);
    }
}
