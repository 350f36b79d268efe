import {
  type Args,
  basicHttpBinding,
  dataContract,
  type Infer,
  int,
  operation,
  type Service,
  ServiceHost,
  serviceContract,
  serviceMetadata,
} from 'wcf-workshop';

const Fare = dataContract(
  'Fare',
  { TotalEuros: int, Minutes: int },
  { clrNamespace: 'Taxis' },
);

const IFares = serviceContract(
  'IFares',
  {
    QuoteFare: operation({
      params: { kilometres: int, passengers: int },
      returns: Fare,
    }),
  },
  { namespace: 'http://example.org/taxis/2026/' },
);

type Trip = Args<typeof IFares, 'QuoteFare'>;

class FareService implements Service<typeof IFares> {
  static contracts = [IFares];

  QuoteFare({ kilometres, passengers }: Trip): Infer<typeof Fare> {
    return {
      TotalEuros: 5 + kilometres + 2 * passengers,
      Minutes: 2 * kilometres,
    };
  }
}

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(FareService, {
    baseAddresses: ['http://localhost:9010/Taxis'],
    behaviors: [serviceMetadata({ httpGetEnabled: true })],
  });
  host.addEndpoint(IFares, basicHttpBinding(), '');
  await host.open();
  return host;
}
