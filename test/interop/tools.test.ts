// The tools against services and metadata that other toolkits made.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { listen } from 'soap';
import { describe, expect, onTestFinished, test } from 'vitest';
import { callFromMetadata } from '../../shared/testing/metadata.ts';
import { generateModule } from '../../shared/tools/index.ts';
import { field, importFrom, load, schema, wrappers, wsdl } from '../tools/wsdl.ts';
import { lacks, startMonoHost } from './harness/index.ts';

describe.skipIf(lacks('mono'))('Mono', () => {
  test('a service is called from the WSDL that it publishes', async () => {
    await using host = await startMonoHost('Published', []);
    const parcel = { Number: '9007199254740992', Weight: '1.25', Speed: 'Fast', Labels: ['a'], Counts: { stamps: 1 } };
    expect(await callFromMetadata(host.address, 'Stamp', { parcel, label: 'b' })).toEqual({
      ...{ Number: '9007199254740993', Weight: '2.50', Speed: 'Fast' },
      ...{ Labels: ['a', 'b'], Counts: { stamps: 2 } },
    });
  });
});

test('a generated client calls node-soap, with empty actions and repeated elements', async () => {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const address = `http://127.0.0.1:${server.address().port}/thing`;
  const many = (name: string) => field(name, 'xs:string', 'minOccurs="0" maxOccurs="unbounded"');
  const types = wrappers('Go') + wrappers('Join', field('end') + many('word'), many('return'));
  const Door = { Go: () => ({}), Join: ({ word, end }) => ({ return: word.map((one) => one + end) }) };
  const xml = wsdl(schema(types), ['Go', 'Join'], { address });
  await new Promise((callback) => listen(server, { path: '/thing', services: { Thing: { Door } }, xml, callback }));

  await using client = load(generateModule(await importFrom(`${address}?wsdl`))).createThingClient();
  expect(await client.Join({ end: '!', word: ['a', 'b'] })).toEqual(['a!', 'b!']);
});
