import { request } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as wcf from 'wcf-workshop';
import { array, dataContract, int, member, nullable, operation, serviceContract, string } from 'wcf-workshop';

const XS = 'http://www.w3.org/2001/XMLSchema';
const Person = dataContract(
  'Person',
  { Name: nullable(string), Mark: member(int, { isRequired: true }) },
  { clrNamespace: 'School' },
);
const Problem = dataContract('Problem', { Why: string });
const operations = {
  Best: operation({ params: { people: array(Person) }, returns: Person, faults: [Problem] }),
  Note: operation({ params: { text: string }, isOneWay: true }),
};
const ISchool = serviceContract('ISchool', operations);
const IOwnSchool = serviceContract('IOwnSchool', operations, { namespace: 'urn:school' });

class School {
  Best() {}
  Note() {}
}

async function open(contracts, { base = 'http://localhost:0/School', httpGetEnabled = true, prepare = () => {} } = {}) {
  const host = new wcf.ServiceHost(School, {
    baseAddresses: [base],
    behaviors: [wcf.serviceMetadata({ httpGetEnabled })],
  });
  onTestFinished(() => host.abort());
  for (const [index, contract] of contracts.entries())
    host.addEndpoint(contract, wcf.basicHttpBinding(), index ? `e${index}` : '');
  prepare(host);
  await host.open();
  return host;
}

const get = async (url) => wcf.parseXml(await (await fetch(url)).text());
const all = (root, name) => [
  ...(root.name === name ? [root] : []),
  ...root.children.flatMap((child) => all(child, name)),
];
const values = (root, name, attribute = 'name') => all(root, name).map((element) => element.attribute(attribute));

describe('over HTTP GET', () => {
  test('uses the names and actions that WCF does', async () => {
    const host = await open([ISchool, ISchool], { prepare: (h) => h.addEndpoint(ISchool, wcf.wsHttpBinding(), 'ws') });
    const wsdl = await get(host.metadataAddress);
    expect(values(wsdl, 'service')).toEqual(['School']);
    expect(values(wsdl, 'port')).toEqual([
      'BasicHttpBinding_ISchool',
      'BasicHttpBinding_ISchool1',
      'WSHttpBinding_ISchool',
    ]);
    expect(values(wsdl, 'address', 'location')).toEqual(host.endpoints.map(({ address }) => address));
    expect(values(wsdl, 'message')).toEqual([
      'ISchool_Best_InputMessage',
      'ISchool_Best_OutputMessage',
      'ISchool_Best_ProblemFault_FaultMessage',
      'ISchool_Note_InputMessage',
    ]);
    const [best] = wsdl.child('portType').children;
    expect(
      best.children.map((child) => child.attribute('Action', 'http://www.w3.org/2006/05/addressing/wsdl')),
    ).toEqual(['Best', 'BestResponse', 'BestProblemFault'].map((end) => `http://tempuri.org/ISchool/${end}`));
    expect(values(wsdl, 'PolicyReference', 'URI')).toEqual(['#WSHttpBinding_ISchool_policy']);
  });

  test('every import leads to the schema of its namespace', async () => {
    const imports = all(await get((await open([ISchool])).metadataAddress), 'import');
    const schemas = await Promise.all(imports.map((element) => get(element.attribute('schemaLocation'))));
    expect(schemas.map((schema) => schema.attribute('targetNamespace'))).toEqual(
      imports.map((i) => i.attribute('namespace')),
    );
    const person = schemas
      .flatMap((schema) => all(schema, 'complexType'))
      .find((type) => type.attribute('name') === 'Person');
    const described = all(person, 'element').map((e) =>
      ['name', 'minOccurs', 'nillable'].map((name) => e.attribute(name)),
    );
    expect(described).toEqual([
      ['Mark', undefined, undefined],
      ['Name', '0', 'true'],
    ]);
  });

  test('a contract with its own namespace is an imported WSDL, and the namespace of the single one', async () => {
    const host = await open([IOwnSchool]);
    const main = await get(host.metadataAddress);
    expect(main.child('portType')).toBeUndefined();
    expect(values(await get(main.child('import').attribute('location')), 'portType')).toEqual(['IOwnSchool']);
    const single = await get(`${host.baseAddresses[0]}?SINGLEwsdl`);
    expect(single.attribute('targetNamespace')).toBe('urn:school');
    expect(values(single, 'import', 'schemaLocation').filter(Boolean)).toEqual([]);
    expect(values(single, 'complexType')).toContain('ArrayOfPerson');
  });

  test('a single WSDL of two namespaces, and an unknown document, are refused with the reason', async () => {
    const [base] = (await open([ISchool, IOwnSchool])).baseAddresses;
    const single = await fetch(`${base}?singleWsdl`);
    expect([single.status, await single.text()]).toEqual([400, expect.stringContaining('several namespaces')]);
    expect((await fetch(`${base}?xsd=xsd99`)).status).toBe(404);
  });

  test('the help page lists the operations and links to the WSDL', async () => {
    const host = await open([ISchool]);
    const page = await (await fetch(host.baseAddresses[0])).text();
    expect(page).toContain(`href="${host.metadataAddress}"`);
    expect(page).toContain('Best(people: Person[]) → Person');
  });

  test('nothing is published until it is enabled', async () => {
    const host = await open([ISchool], { httpGetEnabled: false });
    expect(host.metadataAddress).toBeNull();
    expect((await fetch(`${host.baseAddresses[0]}?wsdl`)).status).toBe(400);
  });

  test('a wildcard host is published as the name that the reader used', async () => {
    const host = await open([ISchool], {
      prepare: (h) => h.addEndpoint(ISchool, wcf.basicHttpBinding(), 'http://0.0.0.0:8000/x', { listenUri: 'x' }),
    });
    const response = await new Promise((resolve) =>
      request(host.metadataAddress, { headers: { host: 'school.test' } }, resolve).end(),
    );
    const wsdl = wcf.parseXml((await response.toArray()).join(''));
    expect(values(wsdl, 'address', 'location')[1]).toBe('http://school.test:8000/x');
  });
});

test.each(['0.0.0.0', '[::]'])('no document names the wildcard host %s, whoever asks', async (wildcard) => {
  const prepare = (host) => {
    host.addEndpoint(ISchool, wcf.wsHttpBinding(), `http://${wildcard}:8000/x`, { listenUri: 'x' });
    host.addEndpoint(wcf.IMetadataExchange, wcf.mexHttpBinding(), 'mex');
  };
  const host = await open([ISchool], { prepare });
  await using client = wcf.createChannel(wcf.IMetadataExchange, wcf.mexHttpBinding(), host.endpoints[2].address);
  const pages = ['', '?wsdl', '?singleWsdl'].map(async (query) => (await fetch(host.baseAddresses[0] + query)).text());
  const overMex = (await client.Get(new wcf.Message())).body[0];
  for (const text of [...(await Promise.all(pages)), wcf.writeXml(overMex)]) {
    expect(text).toContain('http://localhost:8000/x');
    expect(text).not.toContain(wildcard);
  }
  expect(wcf.writeXml(wcf.exportMetadata(host).singleWsdl())).not.toContain(wildcard);
});

describe('over mex', () => {
  test.each([
    [wcf.mexHttpBinding(), 'mex'],
    [wcf.mexTcpBinding(), 'net.tcp://localhost:0/mex'],
  ])('one call (%#) returns every document, and the WSDL leaves the mex endpoint out', async (binding, address) => {
    const prepare = (host) => host.addEndpoint(wcf.IMetadataExchange, binding, address);
    const host = await open([ISchool], { httpGetEnabled: false, prepare });
    await using client = wcf.createChannel(wcf.IMetadataExchange, binding, host.endpoints[1].address);
    const [metadata] = (await client.Get(new wcf.Message())).body;
    expect(values(metadata, 'MetadataSection', 'Dialect')).toEqual([
      'http://schemas.xmlsoap.org/wsdl/',
      XS,
      XS,
      XS,
      XS,
    ]);
    expect(values(metadata, 'port')).toEqual(['BasicHttpBinding_ISchool']);
    const best = all(metadata, 'element').find((element) => element.attribute('name') === 'BestResult');
    expect(best.qnameAttribute('type')).toEqual({ name: 'Person', namespace: Person.namespace });
  });

  test('a mex endpoint without the behavior is refused', async () => {
    const host = new wcf.ServiceHost(School, { baseAddresses: ['http://localhost:0/'] });
    host.addEndpoint(ISchool, wcf.basicHttpBinding());
    host.addEndpoint(wcf.IMetadataExchange, wcf.mexHttpBinding(), 'mex');
    await expect(host.open()).rejects.toThrow(/mex endpoint.*serviceMetadata/);
  });
});

test('two different types of one name are refused when the host opens', async () => {
  const Other = dataContract('Person', { Age: int }, { clrNamespace: 'School' });
  const IClash = serviceContract('IClash', { Best: operation({ params: { a: Person, b: Other } }) });
  await expect(open([IClash])).rejects.toThrow(/two different types are both Person/);
});

test('httpGetEnabled needs an http base address', async () => {
  const host = new wcf.ServiceHost(School, { behaviors: [wcf.serviceMetadata({ httpGetEnabled: true })] });
  host.addEndpoint(ISchool, wcf.basicHttpBinding(), 'http://localhost:0/');
  await expect(host.open()).rejects.toThrow(/base address that starts with http/);
});
