using System.IdentityModel.Selectors;
using System.IdentityModel.Tokens;
using System.ServiceModel;
using System.ServiceModel.Description;
using System.ServiceModel.Security;

[ServiceContract]
public interface ITally
{
    [OperationContract] int Count();
}

public class Tally : ITally
{
    static int calls;

    public int Count() => ++calls;
}

class Validator : UserNamePasswordValidator
{
    public override void Validate(string userName, string password)
    {
        if (userName != "ada" || password != "analytical engine") throw new SecurityTokenException("Unknown user.");
    }
}

static class Guarded
{
    static void Main()
    {
        var binding = new BasicHttpBinding(BasicHttpSecurityMode.TransportCredentialOnly);
        binding.Security.Transport.ClientCredentialType = HttpClientCredentialType.Basic;
        Hosting.Serve(typeof(Tally), typeof(ITally), binding, host =>
        {
            var credentials = new ServiceCredentials();
            host.Description.Behaviors.Remove<ServiceCredentials>();
            host.Description.Behaviors.Add(credentials);
            var authentication = credentials.UserNameAuthentication;
            authentication.UserNamePasswordValidationMode = UserNamePasswordValidationMode.Custom;
            authentication.CustomUserNamePasswordValidator = new Validator();
        });
    }
}
