import { describe, expect, it } from 'vitest';
import { lacks, runScenario, serveSample } from './harness/index.ts';

const wsdl = (identifier) => ({ dialect: 'http://schemas.xmlsoap.org/wsdl/', identifier, root: 'definitions' });
const schema = (identifier) => ({ dialect: 'http://www.w3.org/2001/XMLSchema', identifier, root: 'schema' });

describe.skipIf(lacks('dotnet'))("Microsoft's client fetches the metadata of hello-customer", () => {
  it.each([
    ['mexHttpBinding', 'wsHttp'],
    ['mexTcpBinding', 'netTcp'],
  ])('from its %s endpoint', async (endpoint, binding) => {
    await using sample = await serveSample('hello-customer');
    expect(await runScenario('Mex', [binding, sample.address(endpoint)])).toEqual(
      expect.arrayContaining([
        wsdl('http://tempuri.org/'),
        wsdl('http://example.org/hello/'),
        schema('http://example.org/hello/'),
        schema('http://schemas.datacontract.org/2004/07/Greetings'),
      ]),
    );
  });
});
