namespace SecureCalculator;

[ServiceContract]
public interface ISecureCalculator
{
    [OperationContract] int Add(int a, int b);
    [OperationContract] int Divide(int a, int b);
    [OperationContract] string WhoAmI();
    [OperationContract] int CountCalculations();
}

/// <summary>The first argument says what to try, and the others are addresses, whose last step names the endpoint.</summary>
static class Scenario
{
    public static object Run(string[] args) => args[1..].ToDictionary(NameOf, address => args[0] switch
    {
        "use" => Use(address),
        "refused" => Refused(address),
        _ => (object)TypeOf(() => Connect(address, "ada", "analytical-engine").Add(1, 1)),
    });

    static object Use(string address)
    {
        var (ada, charles) = (Connect(address, "ada", "analytical-engine"), Connect(address, "charles", "difference-engine"));
        var (who, sum) = (new[] { ada.WhoAmI(), charles.WhoAmI() }, charles.Add(2, 3));
        int? quotient = null;
        var asAda = TypeOf(() => quotient = ada.Divide(84, 2));
        var byZero = TypeOf(() => ada.Divide(1, 0));
        var asCharles = TypeOf(() => charles.Divide(84, 2));
        Peer.Close(ada);
        Peer.Close(charles);
        return new { who, sum, quotient, asAda, byZero, asCharles };
    }

    static object Refused(string address) => new
    {
        wrongPassword = TypeOf(() => Connect(address, "ada", "guess").Add(1, 1)),
        noPassword = TypeOf(() => Connect(address, "ada", null).Add(1, 1)),
        noUserName = TypeOf(() => Connect(address, null, null).Add(1, 1)),
        noCredentialType = TypeOf(() => Connect(address, null, null, asksForPassword: false).Add(1, 1)),
    };

    static string NameOf(string address) => address.Split('/')[^1];

    static string TypeOf(Action action)
    {
        try
        {
            action();
            return null;
        }
        catch (Exception error)
        {
            return error.GetType().Name;
        }
    }

    static ISecureCalculator Connect(string address, string userName, string password, bool asksForPassword = true)
    {
        var factory = new ChannelFactory<ISecureCalculator>(BindingFor(NameOf(address), asksForPassword), new EndpointAddress(address));
        factory.Credentials.UserName.UserName = userName;
        factory.Credentials.UserName.Password = password;
        return factory.CreateChannel();
    }

    static Binding BindingFor(string endpoint, bool asksForPassword)
    {
        var type = asksForPassword ? HttpClientCredentialType.Basic : HttpClientCredentialType.None;
        return endpoint switch
        {
            "anonymous" => new BasicHttpBinding(BasicHttpSecurityMode.Transport),
            "username" when asksForPassword => new BasicHttpBinding(BasicHttpSecurityMode.TransportWithMessageCredential),
            "basic" or "username" => new BasicHttpBinding(BasicHttpSecurityMode.Transport) { Security = { Transport = { ClientCredentialType = type } } },
            "cleartext" => new BasicHttpBinding(BasicHttpSecurityMode.TransportCredentialOnly) { Security = { Transport = { ClientCredentialType = type } } },
            "ws-username" when asksForPassword => new WSHttpBinding(SecurityMode.TransportWithMessageCredential)
            {
                Security = { Message = { ClientCredentialType = MessageCredentialType.UserName, EstablishSecurityContext = false } },
            },
            "ws-basic" or "ws-username" or "reliable" => new WSHttpBinding(SecurityMode.Transport, endpoint == "reliable")
            {
                Security = { Transport = { ClientCredentialType = type } },
            },
            "websocket" => new NetHttpBinding(BasicHttpSecurityMode.Transport)
            {
                Security = { Transport = { ClientCredentialType = type } },
                WebSocketSettings = { TransportUsage = WebSocketTransportUsage.Always },
            },
            "tcp" => new NetTcpBinding(SecurityMode.Transport) { Security = { Transport = { ClientCredentialType = TcpClientCredentialType.None } } },
            _ => throw new ArgumentException($"secure-calculator has no endpoint '{endpoint}'."),
        };
    }
}
