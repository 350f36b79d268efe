using System;
using System.Collections.Generic;
using System.Globalization;
using System.Runtime.Serialization;
using System.ServiceModel;

namespace Lending
{
    public enum Genre { Poetry, Science }

    [DataContract, KnownType(typeof(Atlas))]
    public class Book
    {
        [DataMember] public string Title;
        [DataMember] public long Isbn;
        [DataMember] public decimal Price;
        [DataMember] public DateTime Printed;
        [DataMember] public TimeSpan Loan;
        [DataMember] public Guid Id;
        [DataMember] public Genre Genre;
        [DataMember] public int? Edition;
        [DataMember] public byte[] Cover;
        [DataMember] public List<string> Authors;
        [DataMember(Order = 1)] public Dictionary<string, int> Copies;
    }

    [DataContract]
    public class Atlas : Book { [DataMember] public double Scale; }

    [DataContract]
    public class Overdue { [DataMember] public int Days; }

    [ServiceContract(Namespace = "urn:library/")]
    public interface ILibrary
    {
        [OperationContract] string Describe(Book book);
        [OperationContract] Book Recommend();
        [OperationContract] int Divide(int a, int b, out int remainder);
        [OperationContract, FaultContract(typeof(Overdue))] void Renew(int daysLate);
    }

    public class Library : ILibrary
    {
        static void Main(string[] args) => Hosting.Serve(typeof(Library), typeof(ILibrary), args[0]);

        public string Describe(Book b)
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            return string.Join("|", b.Title, b.Isbn, b.Price, b.Printed.ToString("o"), b.Loan, b.Id, b.Genre, b.Edition == null,
                BitConverter.ToString(b.Cover), string.Join("+", b.Authors), b.Copies["east"], ((Atlas)b).Scale);
        }

        public Book Recommend() => new Atlas
        {
            Title = "Côtes & <caps>", Isbn = long.MaxValue, Price = 12.50m, Genre = Genre.Science, Scale = 0.25,
            Printed = new DateTime(2026, 12, 20, 9, 30, 0, DateTimeKind.Utc).AddTicks(1), Loan = TimeSpan.FromHours(36),
            Id = new Guid("00112233-4455-6677-8899-aabbccddeeff"), Cover = new byte[] { 0, 255 },
            Authors = new List<string> { "Ada" }, Copies = new Dictionary<string, int> { { "east", 2 } },
        };

        public int Divide(int a, int b, out int remainder) => Math.DivRem(a, b, out remainder);

        public void Renew(int daysLate)
        {
            if (daysLate < 0) throw new InvalidOperationException("Not lent yet");
            if (daysLate > 0) throw new FaultException<Overdue>(new Overdue { Days = daysLate }, "Too late");
        }
    }
}
