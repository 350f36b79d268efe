import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { ICustomerService } from './contract.ts';

export async function runClient(): Promise<void> {
  await using client = createChannel(
    ICustomerService,
    basicHttpBinding(),
    'http://localhost:8000/CustomerIntake',
  );
  const id = await client.CreateNewCustomer({
    c: {
      FirstName: 'Grace',
      LastName: 'Hopper',
      Email: 'grace@example.org',
      Phone: null,
    },
  });
  console.log(`The new customer's id is ${id}`);
}
