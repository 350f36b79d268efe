using System.Reflection;
using System.Text;
using System.Xml;

namespace BinaryXml;

/// <summary>Says the static dictionary. Then reads each line, one message of a session in base64, and says its XML.</summary>
static class Scenario
{
    public static object Run(string[] args)
    {
        var dictionary = StaticDictionary();
        var strings = new List<string>();
        while (dictionary.TryLookup(strings.Count, out var entry)) strings.Add(entry.Value);
        Peer.Say(strings);

        var session = new XmlBinaryReaderSession();
        var known = 0;
        while (Peer.Hear() is { } line)
        {
            var input = new BinaryReader(new MemoryStream(Convert.FromBase64String(line)));
            var end = input.Read7BitEncodedInt() + input.BaseStream.Position;
            while (input.BaseStream.Position < end) session.Add(known++, input.ReadString());
            var document = input.ReadBytes((int)input.BaseStream.Length);
            Peer.Say(AsText(XmlDictionaryReader.CreateBinaryReader(document, 0, document.Length, dictionary, XmlDictionaryReaderQuotas.Max, session)));
        }
        return null;
    }

    static IXmlDictionary StaticDictionary()
    {
        const BindingFlags Any = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;
        var type = typeof(Message).Assembly.GetType("System.ServiceModel.ServiceModelDictionary");
        return (IXmlDictionary)(type.GetProperty("CurrentVersion", Any)?.GetValue(null) ?? type.GetField("CurrentVersion", Any).GetValue(null));
    }

    static string AsText(XmlDictionaryReader reader)
    {
        var output = new MemoryStream();
        using (var writer = XmlDictionaryWriter.CreateTextWriter(output)) writer.WriteNode((XmlReader)reader, true);
        return Encoding.UTF8.GetString(output.ToArray());
    }
}
