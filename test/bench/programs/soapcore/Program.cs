// The same contract on SoapCore and Kestrel, with logging off.
using System.Runtime.Serialization;
using System.ServiceModel;
using SoapCore;

var builder = WebApplication.CreateSlimBuilder();
builder.Logging.ClearProviders();
builder.WebHost.UseUrls("http://127.0.0.1:0");
builder.Services.AddSoapCore().AddSingleton<IBench, Bench>();

var app = builder.Build();
((IApplicationBuilder)app).UseSoapEndpoint<IBench>("/Bench", new SoapEncoderOptions(), SoapSerializer.DataContractSerializer);
await app.StartAsync();
Console.WriteLine($$"""{"http":"{{app.Urls.First()}}/Bench"}""");
await app.WaitForShutdownAsync();

[DataContract(Namespace = "http://schemas.datacontract.org/2004/07/Awards")]
public class Person
{
    [DataMember] public string Name { get; set; }
    [DataMember] public int Mark { get; set; }
}

[ServiceContract]
public interface IBench
{
    [OperationContract] int Add(int a, int b);
    [OperationContract] Person[] Echo(Person[] people);
}

public class Bench : IBench
{
    public int Add(int a, int b) => a + b;
    public Person[] Echo(Person[] people) => people;
}
