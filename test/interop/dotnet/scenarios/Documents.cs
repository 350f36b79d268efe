using System.Security.Cryptography;

namespace Documents;

[MessageContract]
public class UploadRequest
{
    [MessageHeader(MustUnderstand = true)] public string Name;
    [MessageHeader] public string Author;
    [MessageBodyMember] public byte[] Content;
}

[MessageContract]
public class UploadReply
{
    [MessageHeader] public string Sha256;
    [MessageBodyMember] public int Size;
}

[MessageContract]
public class DownloadRequest
{
    [MessageHeader(MustUnderstand = true)] public string Name;
}

[MessageContract]
public class DownloadReply
{
    [MessageHeader] public string Author;
    [MessageHeader] public string Sha256;
    [MessageBodyMember] public byte[] Content;
}

[DataContract(Namespace = "http://schemas.datacontract.org/2004/07/Documents")]
public class DocumentFault
{
    [DataMember] public string Name { get; set; }
}

[ServiceContract]
public interface IDocumentStore
{
    [OperationContract] UploadReply Upload(UploadRequest request);
    [OperationContract, FaultContract(typeof(DocumentFault))] DownloadReply Download(DownloadRequest request);
}

/// <summary>Arguments: a binding's name, an address, and the sizes of the documents to send and fetch.</summary>
static class Scenario
{
    const int Roomy = 16 << 20;

    public static object Run(string[] args)
    {
        var store = Peer.Connect<IDocumentStore>(Binding(args[0]), args[1]);
        var result = new
        {
            trips = args[2..].Select(size => RoundTrip(store, int.Parse(size))).ToArray(),
            ticket = UploadWith(store, MessageHeader.CreateHeader("Ticket", "urn:support", "T-7", true), "ticketed"),
            unknown = Peer.Failure(() => UploadWith(store, MessageHeader.CreateHeader("Shred", "urn:x", 1, true), "refused")),
            missing = Peer.Failure(() => store.Download(new() { Name = "refused" })),
        };
        Peer.Close(store);
        return result;
    }

    static Binding Binding(string name) => name switch
    {
        "wsHttpMtom" or "wsHttpReliableMtom" => new WSHttpBinding(SecurityMode.None, name.Contains("Reliable"))
        {
            MaxReceivedMessageSize = Roomy,
            MessageEncoding = WSMessageEncoding.Mtom,
        },
        "netHttpMtom" or "webSocketMtom" => new NetHttpBinding
        {
            MaxReceivedMessageSize = Roomy,
            MessageEncoding = NetHttpMessageEncoding.Mtom,
            WebSocketSettings = { TransportUsage = name == "netHttpMtom" ? WebSocketTransportUsage.Never : WebSocketTransportUsage.Always },
        },
        _ => Peer.Binding(name),
    };

    static object RoundTrip(IDocumentStore store, int size)
    {
        var content = new byte[size];
        new Random(size).NextBytes(content);
        var hash = Convert.ToHexStringLower(SHA256.HashData(content));
        var receipt = store.Upload(new() { Name = $"ü <{size}>", Author = "Ada & Co", Content = content });
        var copy = store.Download(new() { Name = $"ü <{size}>" });
        return new { receipt.Size, copy.Author, arrived = receipt.Sha256 == hash, returned = copy.Content.SequenceEqual(content) };
    }

    /// <summary>Gives the ticket that the reply quotes.</summary>
    static string UploadWith(IDocumentStore store, MessageHeader header, string name)
    {
        using var scope = new OperationContextScope((IContextChannel)store);
        OperationContext.Current.OutgoingMessageHeaders.Add(header);
        store.Upload(new() { Name = name, Author = "", Content = [] });
        return OperationContext.Current.IncomingMessageHeaders.GetHeader<string>("Ticket", "urn:support");
    }
}
