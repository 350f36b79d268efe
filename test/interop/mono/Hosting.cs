using System;
using System.Net;
using System.Net.Sockets;
using System.ServiceModel;
using System.ServiceModel.Channels;

static class Hosting
{
    const int Roomy = 16 << 20;

    /// <summary>Hosts the service on a binding without security: basicHttp, wsHttp or netTcp.</summary>
    public static void Serve(Type service, Type contract, string binding)
    {
        if (binding == "basicHttp") Serve(service, contract, new BasicHttpBinding { MaxReceivedMessageSize = Roomy });
        else if (binding == "wsHttp") Serve(service, contract, new WSHttpBinding(SecurityMode.None));
        else if (binding == "netTcp") Serve(service, contract, new NetTcpBinding(SecurityMode.None));
        else throw new ArgumentException("Hosting.Serve does not know " + binding);
    }

    /// <summary>Hosts the service on a free port, prints its address as JSON, and serves until the input ends.</summary>
    public static void Serve(Type service, Type contract, Binding binding, Action<ServiceHost> prepare = null)
    {
        var address = binding.Scheme + "://127.0.0.1:" + FreePort() + "/service";
        var host = new ServiceHost(service);
        host.AddServiceEndpoint(contract, binding, address);
        prepare?.Invoke(host);
        host.Open();
        Console.WriteLine("\"" + address + "\"");
        Console.In.ReadToEnd();
        Environment.Exit(0);
    }

    static int FreePort()
    {
        var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        var port = ((IPEndPoint)probe.LocalEndpoint).Port;
        probe.Stop();
        return port;
    }
}
