import { createHelloCustomerClient, endpoints } from './proxy.ts';

export async function runClient(): Promise<void> {
  const cust = { FirstName: 'Ada', LastName: 'Lovelace' };

  await using web = createHelloCustomerClient();
  console.log(await web.HelloFirstName({ cust }));

  await using tcp = createHelloCustomerClient(
    endpoints.NetTcpBinding_IHelloCustomer,
  );
  console.log(await tcp.HelloFullName({ cust }));
}
