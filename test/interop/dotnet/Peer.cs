using System.Text.Json;
using System.Text.Json.Serialization;

/// <summary>What scenarios share: bindings by name, channels, and the conversation with the test.</summary>
static class Peer
{
    const int Roomy = 16 << 20;

    static readonly JsonSerializerOptions Json = new()
    {
        IncludeFields = true,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Converters = { new JsonStringEnumConverter() },
    };

    /// <summary>A binding without security that takes large replies. A config file's "…Binding" names work too.</summary>
    public static Binding Binding(string name) => name.Replace("Binding", "") switch
    {
        "basicHttp" => new BasicHttpBinding { MaxReceivedMessageSize = Roomy },
        "basicHttpMtom" => new BasicHttpBinding { MaxReceivedMessageSize = Roomy, MessageEncoding = WSMessageEncoding.Mtom },
        "wsHttp" => new WSHttpBinding(SecurityMode.None) { MaxReceivedMessageSize = Roomy },
        "wsHttpReliable" => new WSHttpBinding(SecurityMode.None, true) { MaxReceivedMessageSize = Roomy },
        "netTcp" => new NetTcpBinding(SecurityMode.None) { MaxReceivedMessageSize = Roomy },
        "netHttp" => new NetHttpBinding { MaxReceivedMessageSize = Roomy },
        "netHttpWebSocket" => new NetHttpBinding
        {
            MaxReceivedMessageSize = Roomy,
            WebSocketSettings = { TransportUsage = WebSocketTransportUsage.Always },
        },
        _ => throw new ArgumentException($"Peer.Binding does not know '{name}'."),
    };

    public static T Connect<T>(string binding, string address) => Connect<T>(Binding(binding), address);

    public static T Connect<T>(Binding binding, string address) =>
        new ChannelFactory<T>(binding, new EndpointAddress(address)).CreateChannel();

    public static void Close(object channel) => ((ICommunicationObject)channel).Close();

    public static string State(object channel) => ((ICommunicationObject)channel).State.ToString();

    /// <summary>What the action throws, as {type, message, code, subcode, detail}; null if it throws nothing.</summary>
    public static object Failure(Action action)
    {
        try
        {
            action();
            return null;
        }
        catch (Exception error)
        {
            var (type, code) = (error.GetType(), (error as FaultException)?.Code);
            return new
            {
                type = type.IsGenericType ? $"FaultException<{type.GenericTypeArguments[0].Name}>" : type.Name,
                message = error.Message,
                code = code?.Name,
                subcode = code?.SubCode?.Name,
                detail = type.GetProperty("Detail")?.GetValue(error),
            };
        }
    }

    /// <summary>Sends the test a value, which it gets from <c>await peer.read()</c>.</summary>
    public static void Say(object value) => Console.WriteLine(JsonSerializer.Serialize(value, Json));

    /// <summary>Waits for the test's <c>peer.write(line)</c>; null once the test has no more to say.</summary>
    public static string Hear() => Console.ReadLine();
}
