import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as wcf from 'wcf-workshop';
import { soapFormatter } from '../../shared/runtime/formatting/formatter.ts';
import { generateModule, importService } from '../../shared/tools/index.ts';
import { parseDocument } from '../../shared/tools/metadata/document.ts';
import { RandomContract } from './random-contract.ts';
import { load, typeErrors } from './wsdl.ts';

function generatedFrom(contract: wcf.ServiceContract): string {
  const service = class Anything {};
  for (const { key } of contract.operations) service.prototype[key] = () => {};
  const host = new wcf.ServiceHost(service);
  host.addEndpoint(contract, wcf.netTcpBinding(), 'net.tcp://localhost/any');
  const texts = wcf
    .exportMetadata(host)
    .documents()
    .map(({ root }) => wcf.writeXml(root));
  const imported = importService({
    documents: texts.map((text) => parseDocument(Buffer.from(text), '')),
    warnings: [],
  });
  expect(imported.warnings).toEqual([]);
  return generateModule(imported);
}

/** All that an element says. Prefixes, and declarations that nothing uses, say nothing. */
function meaning({ name, namespace, attributes, text, children }: wcf.XmlElement): unknown {
  const said = attributes.map(({ name, value }) => [
    name,
    typeof value === 'string' ? value : [value.namespace, value.name],
  ]);
  return [namespace, name, said, text, children.map(meaning)];
}

const wire = ({ action, headers, body, fault }: wcf.Message) => ({
  action,
  xml: [...headers.map(({ element }) => element), ...body, ...(fault?.detail ?? [])].map(meaning),
});

/** The copy must read each of the original's messages, and write it again exactly. */
function expectSameMessages(random: RandomContract, originals, copies) {
  expect(copies.map(({ name }) => name)).toEqual(originals.map(({ name }) => name));
  for (const [index, original] of originals.entries()) {
    const copy = copies[index];
    const { isOneWay, isInitiating, isTerminating } = original;
    expect(copy).toMatchObject({ isOneWay, isInitiating, isTerminating });
    const request = soapFormatter.writeRequest(original, random.message(original.request));
    expect(wire(soapFormatter.writeRequest(copy, soapFormatter.readRequest(copy, request)))).toEqual(wire(request));
    if (isOneWay) continue;
    const reply = soapFormatter.writeReply(original, random.message(original.reply));
    expect(wire(soapFormatter.writeReply(copy, soapFormatter.readReply(copy, reply)))).toEqual(wire(reply));
    const faults = (operation) => operation.faults.map(({ name, action, detail }) => [name, action, detail.name]);
    expect(faults(copy)).toEqual(faults(original));
  }
}

test('a contract, through its WSDL and the generated code, gives the same messages', () => {
  const modules: string[] = [];
  fc.assert(
    fc.property(fc.gen(), (gen) => {
      const random = new RandomContract(gen);
      const { contract } = random;
      const code = generatedFrom(contract);
      const copy = load(code)[contract.name];
      expect(copy.sessionMode).toBe(contract.sessionMode);
      expectSameMessages(random, contract.operations, copy.operations);
      expectSameMessages(random, contract.callbacks, copy.callbacks);
      modules.push(code);
    }),
    { seed: 5, numRuns: 60, endOnFailure: true },
  );
  expect(typeErrors(Object.fromEntries(modules.map((code, index) => [`run${index}.ts`, code])))).toBe('');
});
