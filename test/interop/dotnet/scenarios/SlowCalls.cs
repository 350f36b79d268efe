namespace SlowCalls;

[ServiceContract]
public interface IKitchen
{
    [OperationContract] Task<string> CookAsync(string dish, int milliseconds);
}

/// <summary>Makes two calls at once to the kitchen at the address.</summary>
static class Scenario
{
    public static async Task<object> Run(string[] args)
    {
        var kitchen = Peer.Connect<IKitchen>("basicHttp", args[0]);
        return await Task.WhenAll(kitchen.CookAsync("soup", 20), kitchen.CookAsync("toast", 0));
    }
}
