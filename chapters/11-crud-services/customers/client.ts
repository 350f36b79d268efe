import { createChannel, DateTime, Decimal, loadConfig } from 'wcf-workshop';
import { type Customer, ICustomerService } from './contract.ts';

const venus: Customer = {
  CustomerID: 0,
  Name: 'Venus',
  Age: 36,
  Birthday: DateTime.parse('1974-08-22'),
  Income: Decimal.parse('56000'),
};

export async function runClient(): Promise<void> {
  const config = loadConfig(new URL('App.config', import.meta.url));
  await using client = createChannel(ICustomerService, config);

  const custID = await client.InsertCustomer({ cust: venus });
  console.log(
    `Inserted: ${describe(await client.GetCustomer({ custID }))}`,
  );

  const Income = Decimal.parse('49000');
  await client.UpdateCustomer({
    cust: { ...venus, CustomerID: custID, Income },
  });
  console.log(`Updated: ${describe(await client.GetCustomer({ custID }))}`);

  await client.DeleteCustomer({ custID });
  console.log(`Deleted customer ${custID}`);
  const rest = await client.GetCustomers();
  console.log(`Customers left: ${rest.length}`);
  for (const customer of rest) console.log(`  ${describe(customer)}`);
}

function describe(customer: Customer | null): string {
  if (!customer) return 'no such customer';
  const { CustomerID, Name, Age, Birthday, Income } = customer;
  const born = Birthday?.toString().slice(0, 10) ?? '?';
  return `${CustomerID} ${Name ?? '?'}, age ${Age ?? '?'}, born ${born}, income ${Income ?? '?'}`;
}
