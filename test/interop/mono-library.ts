import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import * as wcf from 'wcf-workshop';
import { dataContract, int, operation, string } from 'wcf-workshop';
import { lacks, startMonoHost } from './harness/index.ts';
import type { MonoHost } from './harness/mono.ts';

const inLending = { clrNamespace: 'Lending' };
const Book = dataContract(
  'Book',
  {
    Title: string,
    Isbn: wcf.long,
    Price: wcf.decimal,
    Printed: wcf.dateTime,
    Loan: wcf.duration,
    Id: wcf.guid,
    Genre: wcf.enumeration('Genre', ['Poetry', 'Science'], inLending),
    Edition: wcf.nullable(int),
    Cover: wcf.base64Binary,
    Authors: wcf.array(string),
    Copies: wcf.member(wcf.dictionary(string, int), { order: 1 }),
  },
  { ...inLending, knownTypes: () => [Atlas] },
);
const Atlas = dataContract('Atlas', { Scale: wcf.double }, { ...inLending, base: Book });
const Overdue = dataContract('Overdue', { Days: int }, inLending);

const ILibrary = wcf.serviceContract(
  'ILibrary',
  {
    Describe: operation({ params: { book: Book }, returns: string }),
    Recommend: operation({ returns: Book }),
    Divide: operation({ params: { a: int, b: int }, returns: int, out: { remainder: int } }),
    Renew: operation({ params: { daysLate: int }, faults: [Overdue] }),
  },
  // Without the final slash, Mono would leave one out of a fault's action, and the fault would stay untyped.
  { namespace: 'urn:library/' },
);

const atlas = Atlas.create({
  Title: 'Côtes & <caps>',
  Isbn: 2n ** 63n - 1n,
  Price: wcf.Decimal.parse('12.50'),
  Printed: wcf.DateTime.parse('2026-12-20T09:30:00.0000001Z'),
  Loan: wcf.Duration.from({ hours: 36 }),
  Id: '00112233-4455-6677-8899-aabbccddeeff',
  Genre: 'Science',
  Edition: null,
  Cover: Uint8Array.of(0, 255),
  Authors: ['Ada'],
  Copies: new Map([['east', 2]]),
  Scale: 0.25,
});

/** Defines the tests in which our client calls mono/Library.cs. Mono's faults can be trusted on HTTP only. */
export function proveMonoLibrary(monoBinding: string, binding: () => wcf.Binding): void {
  describe.skipIf(lacks('mono'))(`our client calls a service hosted by Mono over ${monoBinding}`, () => {
    let host: MonoHost;
    let library: wcf.Client<typeof ILibrary>;
    beforeAll(async () => {
      host = await startMonoHost('Library', [monoBinding]);
      library = wcf.createChannel(ILibrary, binding(), host.address);
    });
    afterAll(async () => {
      library?.abort();
      await host?.[Symbol.asyncDispose]();
    });

    it('sends a record of which Mono sees every member', async () => {
      expect(await library.Describe({ book: atlas })).toBe(
        'Côtes & <caps>|9223372036854775807|12.50|2026-12-20T09:30:00.0000001Z|1.12:00:00|00112233-4455-6677-8899-aabbccddeeff|Science|True|00-FF|Ada|2|0.25',
      );
    });

    it('reads a record that Mono made', async () => {
      expect(await library.Recommend()).toStrictEqual(atlas);
    });

    it('reads an out parameter, and an empty reply', async () => {
      expect(await library.Divide({ a: 17, b: 5 })).toEqual({ result: 3, remainder: 2 });
      expect(await library.Renew({ daysLate: 0 })).toBeUndefined();
    });

    if (binding().scheme !== 'http') return;
    it("reads an internal error's fault and a declared one", async () => {
      await expect(library.Renew({ daysLate: -1 })).rejects.toMatchObject({ name: 'FaultException', type: undefined });
      await expect(library.Renew({ daysLate: 4 })).rejects.toMatchObject({ reason: 'Too late', detail: { Days: 4 } });
    });
  });
}
