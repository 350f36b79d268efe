using System.Collections.Concurrent;

namespace MusicPlayer;

[DataContract(Namespace = "http://schemas.datacontract.org/2004/07/Music")]
public class TrackInformation
{
    [DataMember] public string Title;
    [DataMember] public string Artist;
    [DataMember] public TimeSpan Length;
}

[ServiceContract]
public interface IMusicPlayer
{
    [OperationContract(IsOneWay = true)] void Play();
    [OperationContract(IsOneWay = true)] void Stop();
    [OperationContract] TrackInformation GetTrackInformation();
}

public interface IMusicFeedCallback
{
    [OperationContract(IsOneWay = true)] void OnTrackChanged(TrackInformation track);
}

[ServiceContract(SessionMode = SessionMode.Required, CallbackContract = typeof(IMusicFeedCallback))]
public interface IMusicFeed
{
    [OperationContract] void Subscribe();
}

class Subscriber : IMusicFeedCallback
{
    readonly BlockingCollection<TrackInformation> tracks = new();
    public readonly IMusicFeed Feed;

    public Subscriber(string binding, string address)
    {
        Feed = new DuplexChannelFactory<IMusicFeed>(new InstanceContext(this), Peer.Binding(binding), new EndpointAddress(address))
            .CreateChannel();
        Feed.Subscribe();
    }

    public void OnTrackChanged(TrackInformation track) => tracks.Add(track);

    public TrackInformation Next() =>
        tracks.TryTake(out var track, TimeSpan.FromMinutes(1)) ? track : throw new TimeoutException("No callback came.");
}

/// <summary>Takes a binding, the player's address and the feed's. Plays to two subscribers, then to the one that stays.</summary>
static class Scenario
{
    public static object Run(string[] args)
    {
        var (leaving, staying) = (new Subscriber(args[0], args[2]), new Subscriber(args[0], args[2]));
        var player = Peer.Connect<IMusicPlayer>(args[0], args[1]);
        player.Play();
        var first = new[] { leaving.Next(), staying.Next(), player.GetTrackInformation() };
        Peer.Close(leaving.Feed);
        player.Stop();
        player.Play();
        var second = new[] { staying.Next(), player.GetTrackInformation() };
        Peer.Close(staying.Feed);
        Peer.Close(player);
        return new { first, second, states = new object[] { leaving.Feed, staying.Feed, player }.Select(Peer.State) };
    }
}
