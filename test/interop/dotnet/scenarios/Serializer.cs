using System.Text.Json;
using Zoo;

namespace Serializer;

/// <summary>For each line {case, documents}: writes the case's values, and reads and rewrites the documents.</summary>
static class Scenario
{
    record Request(string Case, string[] Documents);

    public static object Run(string[] args)
    {
        while (Peer.Hear() is { } line)
        {
            var (name, documents) = JsonSerializer.Deserialize<Request>(line, JsonSerializerOptions.Web);
            var type = Cases.TypeOf(name);
            var written = Cases.All[name].Cast<object>().Select(value => Cases.ToXml(type, value));
            Peer.Say(new { written, reread = documents.Select(xml => Reread(type, xml)) });
        }
        return null;
    }

    static string Reread(Type type, string xml)
    {
        try
        {
            return Cases.ToXml(type, Cases.FromXml(type, xml));
        }
        catch (Exception error)
        {
            return $"Refused: {error.Message}";
        }
    }
}
