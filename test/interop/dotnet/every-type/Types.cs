// The C# side of the contracts in test/interop/every-type/types.ts.
namespace Zoo;

public enum Size { Small, Medium, Large }

[DataContract(Name = "Grade", Namespace = "urn:grades")]
public enum Mark { [EnumMember(Value = "top marks")] Top = 10, [EnumMember] Fail = -1 }

[Flags] public enum Diet { Meat = 1, Fish = 2, Leaves = 4 }

[Flags] public enum Access { None = 0, Read = 1, Write = 2, Edit = 3, Delete = 8 }

[DataContract, KnownType(typeof(Dog)), KnownType(typeof(Puppy))]
public class Animal { [DataMember] public string Name; }

[DataContract(Namespace = "urn:dogs")]
public class Dog : Animal { [DataMember] public string Breed; }

[DataContract]
public class Puppy : Dog { [DataMember] public int Age; }

[DataContract(Namespace = "")]
public class Stray { [DataMember] public Animal Friend; }

[DataContract]
public struct Point { [DataMember] public int X, Y; }

[DataContract]
public class Page<T> { [DataMember] public List<T> Items; }

[DataContract]
public class Pair<A, B> { [DataMember] public A First; [DataMember] public B Second; }

public class Park
{
    [DataContract] public class Gate { [DataMember] public int Number; }
}

[DataContract]
public class Ordered
{
    [DataMember(Order = 1)] public int Second, AlsoSecond;
    [DataMember(Order = 0)] public int First;
    [DataMember] public int apple, Zebra, _under, Über;
    [DataMember(Name = "Renamed", IsRequired = true)] public string Original;
}

[DataContract]
public class Sparse
{
    [DataMember(EmitDefaultValue = false)] public int Count;
    [DataMember(EmitDefaultValue = false)] public int? Maybe;
    [DataMember(EmitDefaultValue = false)] public bool Flag;
    [DataMember(EmitDefaultValue = false)] public string Text;
    [DataMember(EmitDefaultValue = false)] public decimal Price;
    [DataMember(EmitDefaultValue = false)] public DateTime When;
    [DataMember(EmitDefaultValue = false)] public Guid Id;
    [DataMember(EmitDefaultValue = false)] public Size Size;
    [DataMember(EmitDefaultValue = false)] public Diet Diet;
    [DataMember(EmitDefaultValue = false)] public Point Place;
}

[DataContract, KnownType(typeof(Animal)), KnownType(typeof(int[])), KnownType(typeof(Dictionary<string, int>))]
public class Box { [DataMember] public object Content; }

[DataContract(IsReference = true)]
public class Keeper
{
    [DataMember] public string Name;
    [DataMember] public Keeper Boss;
    [DataMember] public List<Keeper> Team = [];
}

[DataContract, KnownType(typeof(Keeper))]
public class Shift { [DataMember] public Keeper First; [DataMember] public object Second; }

[DataContract]
public class Tree { [DataMember] public Tree[] Branches; }

[CollectionDataContract(Name = "Tags", Namespace = "urn:tags", ItemName = "Tag")]
public class TagList : List<string>;

[CollectionDataContract(ItemName = "Line", KeyName = "Food", ValueName = "Kilos")]
public class Stock : Dictionary<string, double>;
