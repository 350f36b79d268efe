using System.Runtime.Serialization.Json;
using System.Text;
using System.Text.Json;
using Zoo;

namespace WebJson;

/// <summary>For each line {case, documents}: writes the case's values as JSON, and reads and rewrites the documents.</summary>
static class Scenario
{
    record Request(string Case, string[] Documents);

    public static object Run(string[] args)
    {
        while (Peer.Hear() is { } line)
        {
            var (name, documents) = JsonSerializer.Deserialize<Request>(line, JsonSerializerOptions.Web);
            var serializer = new DataContractJsonSerializer(Cases.TypeOf(name));
            Peer.Say(new
            {
                written = Cases.All[name].Cast<object>().Select(value => Write(serializer, () => value)),
                reread = documents.Select(json => Write(serializer, () => serializer.ReadObject(new MemoryStream(Encoding.UTF8.GetBytes(json))))),
            });
        }
        return null;
    }

    static string Write(DataContractJsonSerializer serializer, Func<object> value)
    {
        try
        {
            var stream = new MemoryStream();
            serializer.WriteObject(stream, value());
            return Encoding.UTF8.GetString(stream.ToArray());
        }
        catch (Exception error)
        {
            return $"Refused: {error.Message}";
        }
    }
}
