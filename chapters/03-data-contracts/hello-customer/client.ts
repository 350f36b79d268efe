import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { type Customer, IHelloCustomer } from './contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const cust: Customer = {
    FirstName: await ask('First name?', 'Ada'),
    LastName: await ask('Last name?', 'Lovelace'),
  };
  await using client = createChannel(
    IHelloCustomer,
    basicHttpBinding(),
    'http://localhost:8000/HelloCustomer',
  );
  console.log(await client.HelloFirstName({ cust }));
  console.log(await client.HelloFullName({ cust }));
}
