// Never run: inference.test.ts has the type checker read it.
import { expectTypeOf } from 'vitest';
import type { Args, DateTime, Decimal, Infer, Result, Service } from 'wcf-workshop';
import * as wcf from 'wcf-workshop';

const { array, dataContract, int, member, nullable, operation, serviceContract, string } = wcf;

const Order = dataContract('Order', {
  Id: member(wcf.long, { isRequired: true }),
  Note: nullable(string),
  Prices: wcf.dictionary(string, array(wcf.decimal)),
  Placed: wcf.dateTime,
  Size: wcf.enumeration('Size', ['Small', 'Large']),
  Extras: wcf.flags('Extras', { Gift: 1, Rush: 2 }),
  Tag: wcf.anyType,
});
type Order = Infer<typeof Order>;
expectTypeOf<Order>().toEqualTypeOf<{
  Id: bigint;
  Note: string | null;
  Prices: Map<string, Decimal[]>;
  Placed: DateTime;
  Size: 'Small' | 'Large';
  Extras: ('Gift' | 'Rush')[];
  Tag: unknown;
}>();

const Animal = dataContract('Animal', { Name: string }, { knownTypes: () => [Dog] });
const Dog = dataContract('Dog', { Breed: string }, { base: Animal });
const pet: Infer<typeof Animal> = Dog.create({ Name: 'Rex', Breed: 'Pug' });
if (Dog.is(pet)) expectTypeOf(pet.Breed).toEqualTypeOf<string>();
// @ts-expect-error: the base's members are needed too
Dog.create({ Breed: 'Pug' });
// @ts-expect-error: a member that is not in the contract would never travel
Dog.create({ Name: 'Rex', Breed: 'Pug', Age: 3 });

const Letter = wcf.messageContract('Letter', { headers: { Stamp: int }, body: { Text: string } });
const IBase = serviceContract('IBase', { Ping: operation() });
const IShop = serviceContract(
  'IShop',
  {
    Find: operation({ params: { id: int }, returns: nullable(Order) }),
    Divide: operation({ params: { a: int }, returns: int, out: { remainder: int } }),
    Post: operation({ request: Letter, reply: Letter }),
  },
  { extends: [IBase] },
);
expectTypeOf<Args<typeof IShop, 'Find'>>().toEqualTypeOf<{ id: number }>();
expectTypeOf<Result<typeof IShop, 'Divide'>>().toEqualTypeOf<{ result: number; remainder: number }>();
expectTypeOf<Result<typeof IShop, 'Post'>>().toEqualTypeOf<{ Stamp: number; Text: string }>();

const client = wcf.createChannel(IShop, wcf.basicHttpBinding(), '');
expectTypeOf(client.Find({ id: 1 })).toEqualTypeOf<Promise<Order | null>>();
expectTypeOf(client.Ping()).toEqualTypeOf<Promise<void>>();
// @ts-expect-error: an argument is missing
client.Find({});
// @ts-expect-error: only nullable admits null
client.Find({ id: null });
// @ts-expect-error: there is no such operation
client.Lose();

const IFind = serviceContract('IFind', { Find: operation({ params: { id: int }, returns: string }) });
export const services: Service<typeof IFind>[] = [
  { Find: ({ id }) => id.toFixed() },
  { Find: async () => '' },
  // @ts-expect-error: the result is of the wrong type
  { Find: () => 1 },
  // @ts-expect-error: the parameter is of the wrong type
  { Find: ({ id }: { id: string }) => id },
  // @ts-expect-error: the operation is missing
  {},
];

export function detailOf(error: unknown): void {
  if (wcf.isFault(error, Order)) expectTypeOf(error.detail).toEqualTypeOf<Order>();
  // @ts-expect-error: the detail does not fit its type
  throw new wcf.FaultException('', { type: Animal, detail: { Name: 1 } });
}
