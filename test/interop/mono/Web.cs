using System;
using System.Net;
using System.Runtime.Serialization;
using System.ServiceModel;
using System.ServiceModel.Description;
using System.ServiceModel.Web;

[DataContract(Namespace = "urn:pets")]
public class Pet
{
    [DataMember] public string Name;
    [DataMember] public long Chip;
    [DataMember] public decimal Price;
}

[ServiceContract]
public interface IPets
{
    [OperationContract, WebGet(UriTemplate = "pets/{name}?chip={chip}", ResponseFormat = WebMessageFormat.Json)]
    Pet Find(string name, long chip);

    [OperationContract, WebGet]
    int Add(int a, int b);

    [OperationContract, WebInvoke(Method = "PUT", UriTemplate = "json", RequestFormat = WebMessageFormat.Json, ResponseFormat = WebMessageFormat.Json)]
    Pet BareJson(Pet pet);

    [OperationContract, WebInvoke(UriTemplate = "xml")]
    Pet BareXml(Pet pet);

    [OperationContract, WebInvoke(UriTemplate = "wrapped", BodyStyle = WebMessageBodyStyle.Wrapped, RequestFormat = WebMessageFormat.Json, ResponseFormat = WebMessageFormat.Json)]
    Pet WrappedJson(Pet pet);

    [OperationContract, WebGet]
    Pet Lose();
}

public class Pets : IPets
{
    public Pet Find(string name, long chip) => new Pet { Name = name, Chip = chip, Price = 1.50m };
    public int Add(int a, int b) => a + b;
    public Pet BareJson(Pet pet) => pet;
    public Pet BareXml(Pet pet) => pet;
    public Pet WrappedJson(Pet pet) => pet;

    // Mono has no WebFaultException.
    public Pet Lose()
    {
        WebOperationContext.Current.OutgoingResponse.StatusCode = HttpStatusCode.Gone;
        return new Pet();
    }
}

static class Web
{
    /// <summary>With no argument it hosts the service. Given an address, it calls that, and prints what came back.</summary>
    static void Main(string[] args)
    {
        if (args.Length == 0)
        {
            Hosting.Serve(typeof(Pets), typeof(IPets), new WebHttpBinding(),
                host => host.Description.Endpoints[0].Behaviors.Add(new WebHttpBehavior()));
            return;
        }
        var pets = new WebChannelFactory<IPets>(new WebHttpBinding(), new Uri(args[0])).CreateChannel();
        var rex = new Pet { Name = "Rex/é", Chip = 9007199254740993, Price = 1.50m };
        // Mono's client throws before it sends a JSON body, whoever the service is.
        var results = new[] { Show(pets.Find("Rex II", rex.Chip)), pets.Add(2, 3).ToString(), Show(pets.BareXml(rex)) };
        Console.WriteLine("[\"" + string.Join("\",\"", results) + "\"]");
    }

    static string Show(Pet pet) => FormattableString.Invariant($"{pet.Name} {pet.Chip} {pet.Price}");
}
