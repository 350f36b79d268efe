import { parseConfig } from '../../../shared/runtime/index.ts';
import { many, reading, type WorstCases } from './worst-case.ts';

const file = reading((text: string) => parseConfig(text).problems);
const model = (size: number, build: (size: number) => string, refusal?: string) =>
  file(size, (n) => `<configuration><system.serviceModel>${build(n)}</system.serviceModel></configuration>`, refusal);

const attributes = (count: number) => many(count, (i) => ` x:a${i}=""`);
const clients = (count: number, more: (index: number) => string) =>
  `<client>${many(count, (i) => `<endpoint name="e${i}" address="http://localhost/" contract="I" ${more(i)}/>\n`)}</client>`;
const plain = () => 'binding="basicHttpBinding"';
const services = (count: number, inside = '') =>
  `<services>${many(count, (i) => `<service name="s${i}">${inside}</service>\n`)}</services>`;
const host = (path = '') => `<host><baseAddresses><add baseAddress="http://localhost/${path}"/></baseAddresses></host>`;
const schemes = (count: number) =>
  `<host><baseAddresses>${many(count, (i) => `<add baseAddress="${i ? `s${i}` : 'http'}://localhost/"/>`)}</baseAddresses></host>`;
const served = (count: number, base: string) =>
  `<services><service name="s">${base}${many(count, (i) => `<endpoint address="e${i}" contract="I" ${plain()}/>`)}</service></services>`;
const bindings = (kind: string, inside: string) => `<bindings><${kind}>${inside}</${kind}></bindings>`;
const behaviors = (kind: string, inside: string) =>
  `<behaviors><${kind}Behaviors>${inside}</${kind}Behaviors></behaviors>`;
const extensions = (kind: string, count: number) =>
  `<extensions><${kind}Extensions>${many(count, (i) => `<add name="x${i}" type="T"/>`)}</${kind}Extensions></extensions>`;
const longName = (index: number) => String(index).padStart(200, 'abcdefg');

export const CONFIG: WorstCases = {
  'one binding of many attributes, for every endpoint': model(
    4000,
    (n) => bindings('basicHttpBinding', `<binding${attributes(n / 50)}/>`) + clients(n, plain),
  ),
  'one binding with a long value, for every endpoint': model(
    4000,
    (n) => bindings('basicHttpBinding', `<binding proxyAddress="${'X'.repeat(2 * n)}"/>`) + clients(n, plain),
  ),
  'one custom binding of many parts, for every endpoint': model(
    3000,
    (n) =>
      extensions('bindingElement', n) +
      bindings('customBinding', `<binding>${many(n, (i) => `<x${i}/>`)}</binding>`) +
      clients(n, () => 'binding="customBinding"'),
  ),
  'one behavior of many attributes, for every endpoint': model(
    4000,
    (n) => behaviors('endpoint', `<behavior><webHttp${attributes(n / 50)}/></behavior>`) + clients(n, plain),
  ),
  'one behavior of many extensions, for every endpoint': model(
    3000,
    (n) =>
      extensions('behavior', n) +
      behaviors('endpoint', `<behavior>${many(n, (i) => `<x${i}/>`)}</behavior>`) +
      clients(n, plain),
  ),
  'one behavior of many extensions, for every service': model(
    3000,
    (n) =>
      extensions('behavior', n) +
      behaviors('service', `<behavior>${many(n, (i) => `<x${i}/>`)}</behavior>`) +
      services(n),
  ),
  'one behavior of many attributes, for every service': model(
    4000,
    (n) => behaviors('service', `<behavior><serviceMetadata${attributes(n / 50)}/></behavior>`) + services(n),
  ),
  'a behavior for each endpoint': model(
    4000,
    (n) =>
      behaviors(
        'endpoint',
        many(n, (i) => `<behavior name="b${i}"/>`),
      ) + clients(n, (i) => `${plain()} behaviorConfiguration="b${i}"`),
  ),
  'many behaviors and many extensions': model(
    4000,
    (n) =>
      extensions('behavior', n) +
      behaviors(
        'endpoint',
        many(n, (i) => `<behavior name="b${i}"/>`),
      ),
  ),
  'large diagnostics, for every endpoint': model(
    4000,
    (n) => `<diagnostics><messageLogging${attributes(n / 50)}/></diagnostics>${clients(n, plain)}`,
  ),
  'a large standard endpoint, for every endpoint': model(
    4000,
    (n) =>
      `<standardEndpoints><webHttpEndpoint><standardEndpoint${attributes(n / 50)}/></webHttpEndpoint></standardEndpoints>${clients(n, () => 'kind="webHttpEndpoint"')}`,
  ),
  'many mappings and many default endpoints': model(
    1900,
    (n) =>
      `<protocolMapping>${many(n, (i) => `<add scheme="s${i}" ${plain()}/>`)}</protocolMapping>${services(n, host())}`,
  ),
  'clients that all call a base address': model(4000, (n) => served(n, host()) + clients(n, plain)),
  'a long base address, for every endpoint': model(4000, (n) => served(n, host('x'.repeat(2 * n)))),
  'many base addresses and many endpoints': model(4000, (n) => served(n, schemes(16))),
  'long names that match no binding': model(
    8000,
    (n) =>
      bindings(
        'basicHttpBinding',
        many(n, (i) => `<binding name="${longName(i)}"/>`),
      ) + clients(n / 8, (i) => `${plain()} bindingConfiguration="${longName(i)}x"`),
  ),
  'an extension for each endpoint': model(4000, (n) => extensions('binding', n) + clients(n, (i) => `binding="x${i}"`)),
  'a kind for each endpoint': model(4000, (n) => extensions('endpoint', n) + clients(n, (i) => `kind="x${i}"`)),
  'a large binding, and small ones of its name': model(480, (n) =>
    bindings(
      'basicHttpBinding',
      `<binding name="b">${many(n, () => `<x${attributes(50)}/>`)}</binding>${'<binding name="b"/>'.repeat(n)}`,
    ),
  ),
  'many services that lack metadata': model(
    3000,
    (n) =>
      behaviors(
        'service',
        many(n, (i) => `<behavior name="b${i}"/>`),
      ) + services(n / 4, '<endpoint kind="mexEndpoint"/>'),
  ),
  'many unknown elements, and many extensions': model(
    8000,
    (n) =>
      extensions('behavior', n).replaceAll('"x', `"${longName(0)}`) +
      behaviors('service', `<behavior>${many(n / 8, (i) => `<y${longName(i)}/>`)}</behavior>`),
  ),
  'too many attributes': model(
    104,
    (n) => bindings('basicHttpBinding', `<binding${attributes(n)}/>`),
    '100 attributes',
  ),
  'too long a value': model(8192, (n) => served(1, host('x'.repeat(n))), '8192 characters'),
  'too many base addresses': model(20, (n) => served(1, schemes(n)), '16 schemes'),
  'many sections': model(4000, (n) => '<bindings/>'.repeat(n / 5) + clients(n, plain)),
  'many declared sections': file(
    60_000,
    (n) =>
      `<configuration><configSections>${many(n, (i) => `<section name="s${i}"/>`)}</configSections>${many(n, (i) => `<s${i}/>`)}</configuration>`,
  ),
  'many locations': file(
    100_000,
    (n) => `<configuration>${'<location><appSettings/></location>'.repeat(n)}</configuration>`,
  ),
  'many empty service models': file(
    80_000,
    (n) => `<configuration>${'<location><system.serviceModel/></location>'.repeat(n)}</configuration>`,
  ),
  'a long section name': file(2e6, (n) => `<configuration><${'s'.repeat(n)}/></configuration>`),
  'a long contract name': model(8000, (n) => clients(1, plain).replace('"I"', `"${'a '.repeat(n / 2)}"`)),
  'a long time': model(8000, (n) => bindings('basicHttpBinding', `<binding sendTimeout="${'1'.repeat(n)}x"/>`)),
  'blanks before no declaration': file(2e6, (n) => `${' '.repeat(n)}<configuration/>`),
  'blanks in a DTD': file(2e6, (n) => `<!DOCTYPE a [<!ENTITY${' '.repeat(n)}%>]><configuration/>`),
  'entities that are never closed': file(
    200_000,
    (n) => `<!DOCTYPE a [<!-- ${'<!ENTITY'.repeat(n)} -->]><configuration/>`,
  ),
  'bare ampersands': file(2e6, (n) => `<a>${'&'.repeat(n)}`),
  'equals signs in a broken tag': file(1e6, (n) => `<a ${'= '.repeat(n)}`),
  'quotes in a broken tag': file(1e6, (n) => `<a ${"='".repeat(n)}`),
  'comments that are never closed': file(500_000, (n) => `<a>${'<!--'.repeat(n)}`),
};
