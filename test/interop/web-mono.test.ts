import { describe, expect, it } from 'vitest';
import * as wcf from 'wcf-workshop';
import { lacks, startMono, startMonoHost } from './harness/index.ts';

const { int, long, operation, string, webGet, webHttpBinding, webInvoke } = wcf;
const json = { requestFormat: 'json', responseFormat: 'json' } as const;

// The same contract as mono/Web.cs.
const Pet = wcf.dataContract('Pet', { Name: string, Chip: long, Price: wcf.decimal }, { namespace: 'urn:pets' });
const echo = (options) => operation({ params: { pet: Pet }, returns: Pet, behaviors: [webInvoke(options)] });
const IPets = wcf.serviceContract('IPets', {
  Find: operation({
    params: { name: string, chip: long },
    returns: Pet,
    behaviors: [webGet({ uriTemplate: 'pets/{name}?chip={chip}', ...json })],
  }),
  Add: operation({ params: { a: int, b: int }, returns: int, behaviors: [webGet()] }),
  BareJson: echo({ method: 'PUT', uriTemplate: 'json', ...json }),
  BareXml: echo({ uriTemplate: 'xml' }),
  WrappedJson: echo({ uriTemplate: 'wrapped', bodyStyle: 'wrapped', ...json }),
  Lose: operation({ returns: Pet, behaviors: [webGet()] }),
});
const rex = { Name: 'Rex/é', Chip: 9007199254740993n, Price: wcf.Decimal.parse('1.50') };

describe.skipIf(lacks('mono'))('webHttp and Mono', () => {
  it("Mono's WebChannelFactory calls our service", async () => {
    const same = ({ pet }) => pet;
    await using host = new wcf.ServiceHost({
      Find: ({ name, chip }) => ({ ...rex, Name: name, Chip: chip }),
      Add: ({ a, b }) => a + b,
      ...{ BareJson: same, BareXml: same, WrappedJson: same, Lose() {} },
    });
    const endpoint = host.addEndpoint(IPets, webHttpBinding(), 'http://127.0.0.1:0/service');
    await host.open();
    await using client = startMono('Web', [endpoint.address]);
    expect(await client.read()).toEqual(['Rex II 9007199254740993 1.50', '5', 'Rex/é 9007199254740993 1.50']);
  });

  it("our client calls Mono's host", async () => {
    await using host = await startMonoHost('Web', []);
    await using client = wcf.createChannel(IPets, webHttpBinding(), host.address);
    expect(await client.Find({ name: 'Rex II', chip: rex.Chip })).toEqual({ ...rex, Name: 'Rex II' });
    expect(await client.Add({ a: 2, b: 3 })).toBe(5);
    for (const name of ['BareJson', 'BareXml', 'WrappedJson'])
      expect(await client[name]({ pet: rex }), name).toEqual(rex);
    await expect(client.Lose()).rejects.toMatchObject({ statusCode: 410 });
  });
});
