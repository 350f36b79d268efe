namespace Contracts;

[ServiceContract(Namespace = "urn:base")]
public interface IBase { [OperationContract] string Ping(); }

[ServiceContract(Namespace = "")]
public interface IBare { [OperationContract] int Twice(int n); }

[DataContract(Namespace = "urn:shop", IsReference = true)]
public class Node { [DataMember] public Node Next; }

[DataContract(Namespace = "urn:shop")]
public class Coupon { [DataMember] public int Percent; }

[MessageContract(WrapperName = "Parcel", WrapperNamespace = "urn:post")]
public class Letter
{
    [MessageHeader(MustUnderstand = true, Namespace = "urn:post")] public string Stamp;
    [MessageBodyMember(Order = 1)] public string Address;
    [MessageBodyMember] public byte[] Pages;
}

[MessageContract(IsWrapped = false)]
public class Receipt
{
    [MessageHeader] public int Number;
    [MessageBodyMember] public string Summary;
}

[ServiceContract(Name = "Shop", Namespace = "http://example.test/shöp/v1")]
public interface IShop : IBase, IBare
{
    [OperationContract] int Divide(int a, int b, out int remainder);
    [OperationContract] void Swap(ref string left, ref string right);
    [OperationContract(Name = "AddWhole")] int Add(int a, int b);
    [OperationContract] Task<int> NegateAsync(int n);
    [OperationContract(Action = "urn:ask")] string OwnAction();
    [OperationContract(Action = "urn:ask-again", ReplyAction = "urn:answer")] string OwnActions();
    [OperationContract] [return: MessageParameter(Name = "Greeting")] string Greet([MessageParameter(Name = "Who")] string name);
    [OperationContract] string Older(string kept, string dropped);
    [OperationContract] bool Loops(Node first, Node second);
    [OperationContract, ServiceKnownType(typeof(Coupon))] object Double(object coupon);
    [OperationContract] Receipt Post(Letter letter);
    [OperationContract] void Nothing();
    [OperationContract(IsOneWay = true)] void Note(string text);
}

/// <summary>Calls an operation of every shape.</summary>
static class Scenario
{
    public static async Task<object> Run(string[] args)
    {
        var shop = Peer.Connect<IShop>(args[0], args[1]);
        var (left, right, loop) = ("L", (string)null, new Node());
        loop.Next = loop;
        shop.Note("one way");
        shop.Nothing();
        shop.Swap(ref left, ref right);
        return new
        {
            inherited = shop.Ping(),
            noNamespace = shop.Twice(4),
            divided = new[] { shop.Divide(17, 5, out var remainder), remainder },
            swapped = new[] { left, right },
            renamed = shop.Add(2, 3),
            awaited = await shop.NegateAsync(6),
            actions = new[] { shop.OwnAction(), shop.OwnActions() },
            greeting = shop.Greet("Ada"),
            versions = shop.Older("kept", "dropped"),
            loops = shop.Loops(loop, loop),
            coupon = (Coupon)shop.Double(new Coupon { Percent = 10 }),
            receipt = shop.Post(new Letter { Stamp = "1st", Address = "Home", Pages = [1, 2] }),
        };
    }
}
