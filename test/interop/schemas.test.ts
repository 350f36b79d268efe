import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import * as wcf from 'wcf-workshop';
import { scratchFolder } from '../scratch-folder.ts';
import { CASES } from './every-type/cases.ts';
import { lacks } from './harness/index.ts';

const XS = 'http://www.w3.org/2001/XMLSchema';

/** Writes a host's schemas to a folder, and gives a function that has xmllint judge documents against them. */
function validatorFor(host) {
  const folder = scratchFolder();
  const schemas = wcf
    .exportMetadata(host)
    .documents('here')
    .filter(({ root }) => root.namespace === XS);
  const fileOf = (query) => `${query.slice(4)}.xsd`;
  for (const { query, root } of schemas) {
    writeFileSync(
      join(folder, fileOf(query)),
      wcf.writeXml(root).replace(/here\?(xsd=xsd\d+)/g, (_, other) => fileOf(other)),
    );
  }
  const imports = schemas.map(
    ({ query, targetNamespace }) =>
      `<import ${targetNamespace && `namespace="${targetNamespace}"`} schemaLocation="${fileOf(query)}"/>`,
  );
  writeFileSync(
    join(folder, 'all.xsd'),
    `<schema xmlns="${XS}" targetNamespace="urn:all">${imports.join('')}</schema>`,
  );
  return (documents) => {
    const files = documents.map((xml, index) => {
      writeFileSync(join(folder, `${index}.xml`), xml);
      return `${index}.xml`;
    });
    const { status, stderr } = spawnSync('xmllint', ['--noout', '--nonet', '--schema', 'all.xsd', ...files], {
      cwd: folder,
      encoding: 'utf8',
    });
    return status === 0 ? 'valid' : stderr;
  };
}

/** Hosts an object, lets `use` call it, and gives every header, body and fault detail that travelled. */
async function traffic(contract, service, use) {
  await using host = new wcf.ServiceHost(service, { baseAddresses: ['http://localhost:0/'] });
  const endpoint = host.addEndpoint(contract, wcf.basicHttpBinding());
  await host.open();
  const documents = [];
  const stop = wcf.observeMessages(({ direction, message }) => {
    if (direction !== 'received' || !message) return;
    const elements = [
      ...message.headers.map(({ element }) => element),
      ...message.body,
      ...(message.fault?.detail ?? []),
    ];
    documents.push(...elements.map((element) => wcf.writeXml(element)));
  });
  onTestFinished(stop);
  await using client = wcf.createChannel(contract, wcf.basicHttpBinding(), endpoint.address);
  await use(client);
  return { documents, validate: validatorFor(host) };
}

/** Drops what xmllint cannot judge: control characters, which XML 1.0 lacks, and a decimal's digits past its own 24. */
const withinXmllint = (xml) => xml.replace(/&#x(?!D;)[01]?[\dA-F];/g, '').replace(/>(-?[\d.]{24})\d{2,}</g, '>$1<');

describe.skipIf(lacks('xmllint'))('xmllint finds our messages valid against our schemas', () => {
  it.each(Object.entries(CASES))('%s', async (_, { type, values }) => {
    const IEcho = wcf.serviceContract('IEcho', { Echo: wcf.operation({ params: { value: type }, returns: type }) });
    const { documents, validate } = await traffic(IEcho, { Echo: ({ value }) => value }, async (client) => {
      for (const value of values) await client.Echo({ value });
    });
    expect(validate(documents.map(withinXmllint))).toBe('valid');
  });

  it('headers, out parameters and faults; and a message that breaks the schema is not', async () => {
    const Problem = wcf.dataContract('Problem', { Code: wcf.int }, { clrNamespace: 'Desk' });
    const Form = wcf.messageContract('Form', {
      headers: { Ticket: wcf.member(wcf.guid, { namespace: 'urn:tickets' }) },
      body: { Pages: wcf.int },
    });
    const IDesk = wcf.serviceContract('IDesk', {
      File: wcf.operation({ request: Form, reply: Form }),
      Split: wcf.operation({ params: { n: wcf.int }, returns: wcf.int, out: { rest: wcf.int } }),
      Refuse: wcf.operation({ faults: [Problem] }),
    });
    const desk = {
      File: (form) => form,
      Split: ({ n }) => ({ result: n >> 1, rest: n & 1 }),
      Refuse() {
        throw new wcf.FaultException('No.', { type: Problem, detail: { Code: 7 } });
      },
    };
    const { documents, validate } = await traffic(IDesk, desk, async (client) => {
      await client.File({ Ticket: crypto.randomUUID(), Pages: 2 });
      await client.Split({ n: 5 });
      await expect(client.Refuse()).rejects.toThrow('No.');
    });
    expect(documents).toHaveLength(8);
    expect(validate(documents)).toBe('valid');
    expect(validate(['<Split xmlns="http://tempuri.org/"><n>five</n></Split>'])).toContain(
      "'five' is not a valid value",
    );
  });
});
