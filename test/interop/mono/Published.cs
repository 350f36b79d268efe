using System;
using System.Collections.Generic;
using System.Net;
using System.Net.Sockets;
using System.Runtime.Serialization;
using System.ServiceModel;
using System.ServiceModel.Description;

namespace Depot
{
    public enum Speed { Slow, Fast }

    [DataContract]
    public class Parcel
    {
        [DataMember] public long Number;
        [DataMember] public decimal Weight;
        [DataMember] public Speed Speed;
        [DataMember(Order = 1)] public List<string> Labels;
        [DataMember(Order = 2)] public Dictionary<string, int> Counts;
    }

    [ServiceContract]
    public interface IDepot
    {
        [OperationContract] Parcel Stamp(Parcel parcel, string label);
    }

    /// <summary>A service that publishes the WSDL which Mono writes for it.</summary>
    public class Published : IDepot
    {
        static void Main()
        {
            var probe = new TcpListener(IPAddress.Loopback, 0);
            probe.Start();
            var address = "http://" + probe.LocalEndpoint + "/depot";
            probe.Stop();
            var host = new ServiceHost(typeof(Published), new Uri(address));
            host.AddServiceEndpoint(typeof(IDepot), new BasicHttpBinding(), "soap");
            host.Description.Behaviors.Add(new ServiceMetadataBehavior { HttpGetEnabled = true });
            host.Open();
            Console.WriteLine("\"" + address + "\"");
            Console.In.ReadToEnd();
            Environment.Exit(0);
        }

        public Parcel Stamp(Parcel parcel, string label)
        {
            parcel.Number++;
            parcel.Weight *= 2;
            parcel.Labels.Add(label);
            parcel.Counts["stamps"]++;
            return parcel;
        }
    }
}
