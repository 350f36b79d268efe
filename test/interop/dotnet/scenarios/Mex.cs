using System.Xml.Linq;

namespace Mex;

[ServiceContract]
public interface IMetadataExchange
{
    [OperationContract(
        Action = "http://schemas.xmlsoap.org/ws/2004/09/transfer/Get",
        ReplyAction = "http://schemas.xmlsoap.org/ws/2004/09/transfer/GetResponse")]
    Message Get(Message request);
}

/// <summary>Fetches metadata over the binding from the address, and lists each section's dialect and identifier.</summary>
static class Scenario
{
    public static object Run(string[] args)
    {
        XNamespace mex = "http://schemas.xmlsoap.org/ws/2004/09/mex";
        var client = Peer.Connect<IMetadataExchange>(args[0], args[1]);
        using var reply = client.Get(
            Message.CreateMessage(MessageVersion.Default, "http://schemas.xmlsoap.org/ws/2004/09/transfer/Get"));
        var metadata = (XElement)XNode.ReadFrom(reply.GetReaderAtBodyContents());
        Peer.Close(client);
        return metadata.Elements(mex + "MetadataSection").Select(section => new
        {
            dialect = (string)section.Attribute("Dialect"),
            identifier = (string)section.Attribute("Identifier"),
            root = section.Elements().Single().Name.LocalName,
        });
    }
}
