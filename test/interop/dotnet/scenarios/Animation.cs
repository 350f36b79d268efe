namespace Animation;

[ServiceContract]
public interface IAppControlService
{
    [OperationContract] void SetRadius(int radius, string foreTo, int seconds);
}

/// <summary>Takes the star at the address through its life.</summary>
static class Scenario
{
    public static object Run(string[] args)
    {
        var client = Peer.Connect<IAppControlService>("netTcp", args[0]);
        client.SetRadius(100, "yellow", 3);
        client.SetRadius(200, "Red", 5);
        client.SetRadius(50, "AliceBlue", 2);
        client.SetRadius(900, "no such colour", 3600);
        Peer.Close(client);
        return Peer.State(client);
    }
}
