// The same values as test/interop/every-type/cases.ts, written down a second time so that neither side trusts the other.
using System.Text;
using System.Xml;

namespace Zoo;

static class Cases
{
    static readonly DateTime Morning = new(2026, 12, 20, 9, 30, 0);
    static readonly Animal Cat = new() { Name = "Tom" };
    static readonly Dog Rex = new() { Name = "Rex", Breed = "Collie" };

    public static readonly Dictionary<string, Array> All = new()
    {
        ["byte"] = new sbyte[] { sbyte.MinValue, 0, sbyte.MaxValue },
        ["unsignedByte"] = new byte[] { 0, byte.MaxValue },
        ["short"] = new short[] { short.MinValue, short.MaxValue },
        ["unsignedShort"] = new ushort[] { 0, ushort.MaxValue },
        ["int"] = new[] { int.MinValue, -32769, -129, -1, 0, 1, 128, 32768, int.MaxValue },
        ["unsignedInt"] = new uint[] { 0, uint.MaxValue },
        ["long"] = new[] { long.MinValue, 0, 9007199254740993, long.MaxValue },
        ["unsignedLong"] = new ulong[] { 0, 1UL << 63, ulong.MaxValue },
        ["double"] = new[]
        {
            0, -0.0, 0.1, (double)0.1f, 1.0 / 3, 1e-4, 1e-5, 1e14, 1e15, 1e16, 1e17, 1e21, 123456789012345680.0,
            double.Epsilon, double.MinValue, double.MaxValue, double.PositiveInfinity, double.NegativeInfinity, double.NaN,
        },
        ["float"] = new[]
        {
            0, -0f, 0.1f, 1e-5f, 1e6f, 1e7f, 1e8f, 1e9f, 16777216f, 123456792f, 7.038531e-26f,
            float.Epsilon, float.MinValue, float.MaxValue, float.PositiveInfinity, float.NegativeInfinity, float.NaN,
        },
        ["decimal"] = new[] { 0m, 0.00m, 1.50m, -19.99m, 0.0000000000000000000000000001m, decimal.MinValue, decimal.MaxValue },
        ["boolean"] = new[] { true, false },
        ["char"] = new[] { '\0', 'A', '\ud800', '\uffff' },
        ["string"] = new[]
        {
            null, "", " ", "  both ends\t\n", "a\r\nb\rc", "<&>\"' ]]> &amp;", "\u0001\u001f\u007f\u0085\u2028",
            "a\0b", "\ufeffÅsa 日本語 🦊", new string('é', 20000),
        },
        ["anyURI"] = new[] { null, new Uri("http://example.test/a%20b?c=d&e#f"), new Uri("../up", UriKind.Relative) },
        ["guid"] = new[] { Guid.Empty, new Guid("00112233-4455-6677-8899-AABBCCDDEEFF") },
        ["base64Binary"] = new byte[][] { null, [], [0], [251, 255], [.. Enumerable.Range(0, 5000).Select(i => (byte)i)] },
        ["dateTime"] = new[]
        {
            DateTime.MinValue, DateTime.MaxValue, Morning, Morning.AddTicks(1), Morning.AddMilliseconds(120),
            new DateTime(2024, 2, 29, 23, 59, 59, DateTimeKind.Utc), new DateTime(1969, 12, 31, 23, 59, 59, 999),
        },
        ["localDateTime"] = new[] { DateTime.SpecifyKind(Morning, DateTimeKind.Local) },
        ["dateTimeOffset"] = new[] { DateTimeOffset.MinValue, new(Morning, TimeSpan.FromHours(14)), new(Morning, TimeSpan.FromMinutes(-210)) },
        ["duration"] = new[] { TimeSpan.Zero, new(1), new(-1), new(1, 2, 3, 4, 500), TimeSpan.FromDays(400), TimeSpan.MinValue, TimeSpan.MaxValue },
        ["nullableInt"] = new int?[] { null, 0 },
        ["enum"] = new[] { Size.Small, Size.Large },
        ["renamedEnum"] = new[] { Mark.Top, Mark.Fail },
        ["flags"] = new[] { (Diet)0, Diet.Fish, Diet.Meat | Diet.Leaves },
        ["combinedFlags"] = new[] { Access.None, Access.Edit, Access.Edit | Access.Delete },

        ["ints"] = new int[][] { null, [], [7], [int.MinValue, 0, int.MaxValue] },
        ["longs"] = new long[][] { [long.MinValue, 1] },
        ["doubles"] = new double[][] { [-0.0, 0.1, double.NaN] },
        ["floats"] = new float[][] { [0.1f, float.NegativeInfinity] },
        ["decimals"] = new decimal[][] { [1.50m, decimal.MinValue] },
        ["booleans"] = new bool[][] { [true, false] },
        ["dateTimes"] = new DateTime[][] { [Morning, DateTime.SpecifyKind(Morning, DateTimeKind.Utc)] },
        ["strings"] = new List<string>[] { [null, "", "a"] },
        ["guids"] = new Guid[][] { [Guid.Empty] },
        ["enums"] = new Size[][] { [Size.Medium, Size.Small] },
        ["nestedLists"] = new List<List<int>>[] { [[1, 2], [], null] },
        ["nullableItems"] = new int?[][] { [1, null] },
        ["nestedNullableItems"] = new Size?[][][] { [[Size.Large, null]] },
        ["namedList"] = new TagList[] { ["a", "b"] },
        ["dictionary"] = new Dictionary<string, int>[] { [], new() { ["b"] = 2, [""] = 0 } },
        ["hashedDictionary"] = new Dictionary<Size, Animal>[] { new() { [Size.Small] = Cat, [Size.Large] = Rex, [Size.Medium] = null } },
        ["dictionaryOfLists"] = new Dictionary<long, int?[]>[] { new() { [1] = [null, 2] } },
        ["dictionaryOfNullables"] = new Dictionary<string, int?>[] { new() { ["a"] = null } },
        ["namedDictionary"] = new Stock[] { new() { ["hay"] = 2.5 } },

        ["struct"] = new Point?[][] { [null, new Point { X = 1, Y = -1 }] },
        ["noNamespace"] = new Stray[] { new() { Friend = Rex } },
        ["generics"] = new Page<Pair<int, Dog>>[] { new() { Items = [new() { First = 1, Second = Rex }] } },
        ["plainGenerics"] = new Pair<string, Guid>[][] { [new() { First = "a" }] },
        ["nestedName"] = new Park.Gate[][] { [new() { Number = 3 }] },
        ["order"] = new Ordered[] { new() { Zebra = 1, _under = 2, apple = 3, Über = 4, First = 5, AlsoSecond = 6, Second = 7 } },
        ["emitDefaultValue"] = new Sparse[]
        {
            new(),
            new() { Price = 0.00m, When = new DateTime(0, DateTimeKind.Utc) },
            new() { Count = 1, Maybe = 0, Flag = true, Text = "", Size = Size.Large, Diet = Diet.Meat, Place = new() { Y = 1 } },
        },
        ["inheritance"] = new[] { Cat, Rex, new Puppy { Name = null, Breed = "Pug", Age = 1 } },
        ["subtypesInList"] = new Animal[][] { [Rex, Cat, Rex] },
        ["object"] = new object[]
        {
            null, new(), "text", "", 7, 2.5, 5L, ulong.MaxValue, true, 1.50m, Morning, TimeSpan.FromMinutes(3), new byte[] { 1 },
            Cat, Rex, new[] { 1, 2 }, new Dictionary<string, int> { ["a"] = 1 },
        }.Select(content => new Box { Content = content }).ToArray(),
        ["recursion"] = new Tree[] { new() { Branches = [new() { Branches = [new() { Branches = [] }] }] } },
        ["references"] = new[] { Staff() },
        ["referenceInObject"] = Staff().Select(keeper => new Shift { First = keeper, Second = keeper }).ToArray(),
    };

    static Keeper[] Staff()
    {
        var boss = new Keeper { Name = "Ada" };
        var helper = new Keeper { Name = "Bo", Boss = boss };
        boss.Team = [helper, boss, helper];
        return [boss, helper];
    }

    public static Type TypeOf(string name) => All[name].GetType().GetElementType();

    /// <summary>A value as DataContractSerializer writes it, which shows scale, kind, sign, subtype and identity.</summary>
    public static string ToXml(Type type, object value)
    {
        var stream = new MemoryStream();
        new DataContractSerializer(type).WriteObject(stream, value);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    public static object FromXml(Type type, string xml) => new DataContractSerializer(type)
        .ReadObject(XmlDictionaryReader.CreateTextReader(Encoding.UTF8.GetBytes(xml), XmlDictionaryReaderQuotas.Max));
}
