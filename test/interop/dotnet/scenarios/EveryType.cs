using Zoo;

namespace EveryType;

[ServiceContract(Name = "IEcho")]
public interface IEcho<T>
{
    [OperationContract] T Echo(T value);
    [OperationContract] T Make(int index);
}

/// <summary>For each line "CASE ADDRESS", sends the case's values there, and asks for the service's own.</summary>
static class Scenario
{
    public static object Run(string[] args)
    {
        while (Peer.Hear()?.Split(' ') is [var name, var address])
        {
            var exchange = typeof(Scenario).GetMethod(nameof(Exchange)).MakeGenericMethod(Cases.TypeOf(name));
            Peer.Say(exchange.Invoke(null, [args[0], address, Cases.All[name]]));
        }
        return null;
    }

    public static object Exchange<T>(string binding, string address, T[] values)
    {
        List<string> echoed = [], made = [];
        var failure = Peer.Failure(() =>
        {
            var client = Peer.Connect<IEcho<T>>(binding, address);
            for (var index = 0; index < values.Length; index++)
            {
                echoed.Add(Cases.ToXml(typeof(T), client.Echo(values[index])));
                made.Add(Cases.ToXml(typeof(T), client.Make(index)));
            }
            Peer.Close(client);
        });
        return new { failure, sent = values.Select(value => Cases.ToXml(typeof(T), value)), echoed, made };
    }
}
