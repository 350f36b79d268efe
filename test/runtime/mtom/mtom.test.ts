import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  base64Binary,
  basicHttpBinding,
  createChannel,
  Message,
  netHttpBinding,
  operation,
  parseConfig,
  ServiceHost,
  serviceContract,
  serviceMetadata,
  wsHttpBinding,
  XmlElement,
} from 'wcf-workshop';
import { SOAP_11 } from '../../../shared/runtime/messages/message.ts';
import { mtomEncoder } from '../../../shared/runtime/mtom/mtom-encoder.ts';
import { createBinding } from '../../../shared/tools/import/bindings.ts';
import { importService, loadMetadata } from '../../../shared/tools/index.ts';

const encoder = mtomEncoder(SOAP_11);
const TYPE = 'multipart/related; type="application/xop+xml"; boundary=b';
const include = (href: string) => `<V><Include xmlns="http://www.w3.org/2004/08/xop/include" href="${href}"/></V>`;
const root = (body: string) =>
  `Content-ID: <root>\r\n\r\n<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body>${body}</s:Body></s:Envelope>`;
const part = (id: string, content = 'data') => `Content-ID: <${id}>\r\n\r\n${content}`;
const multipart = (...parts: string[]) => `${parts.map((one) => `--b\r\n${one}\r\n`).join('')}--b--`;
const decode = (text: string, type = TYPE) => encoder.decode(Buffer.from(text), type);
const holding = (values: Uint8Array[]) => new Message({ body: values.map((value) => new XmlElement('V', '', value)) });

describe('the encoder', () => {
  it('gives back what it was given, with a part for each value of 768 bytes or more', () => {
    const values = fc.array(fc.uint8Array({ minLength: 765, maxLength: 770 }), { maxLength: 4 });
    const property = fc.property(values, (sent) => {
      const { bytes, contentType } = encoder.encode(holding(sent));
      const { body, properties } = encoder.decode(bytes, contentType);
      expect(body.map(({ text }) => text)).toEqual(sent.map((value) => Buffer.from(value).toString('base64')));
      expect(properties.mimeParts).toHaveLength(sent.filter(({ length }) => length >= 768).length);
    });
    fc.assert(property, { seed: 15, numRuns: 30 });
  });

  it('writes values inline once the parts are used up', () => {
    const { bytes, contentType } = encoder.encode(holding(Array(1002).fill(new Uint8Array(768))));
    const { body, properties } = encoder.decode(bytes, contentType);
    expect([body.length, properties.mimeParts?.length]).toEqual([1002, 999]);
  });

  it('reads what other toolkits write: a preamble, the root last, folded headers, an escaped id, near-boundaries', () => {
    const content = '\r\n--bb\r\nx--b\r\n';
    const body = multipart(`content-id:\r\n <a@b/1>\r\n\r\n${content}`, root(include('cid:a%40b%2F1')));
    const message = decode(`Preamble\r\n${body}\r\nEpilogue`, `${TYPE}; START="<root>"`);
    expect(Buffer.from(message.body[0]?.content as Uint8Array).toString()).toBe(content);
  });

  it.each([
    ['a part included twice', multipart(root(include('cid:1').repeat(2)), part('1')), /used twice/],
    ['an include of the root', multipart(root(include('cid:root'))), /no part/],
    ['an include that is not cid:', multipart(root(include('urn:1')), part('1')), /no part/],
    ['two parts with one id', multipart(root(''), part('1'), part('1')), /two parts/],
    ['too many parts', multipart(root(''), ...Array.from({ length: 1000 }, (_, n) => part(`${n}`))), /more than 1000/],
    ['endless headers', multipart(`X: ${'x'.repeat(9000)}\r\n${root('')}`), /8192 bytes/],
    ['a message cut short', multipart(root(''), part('1')).slice(0, -6), /last boundary/],
    ['no parts', '--b--', /no part/],
    ['another transfer encoding', multipart(`Content-Transfer-Encoding: base64\r\n${root('')}`), /binary is needed/],
  ])('refuses %s', (_name, text, reason) => {
    expect(() => decode(text)).toThrow(reason);
  });
});

const IEcho = serviceContract('IEcho', { Echo: operation({ params: { value: base64Binary }, returns: base64Binary }) });
class Echo {
  static contracts = [IEcho];
  Echo({ value }: { value: Uint8Array }) {
    return value;
  }
}
const value = Uint8Array.from({ length: 60_000 }, (_, index) => index % 251);
const mtom = { messageEncoding: 'mtom' } as const;
const baseAddresses = ['http://localhost:0/'];

describe('an endpoint', () => {
  it.each([
    ['basicHttp', basicHttpBinding(mtom)],
    ['wsHttp', wsHttpBinding(mtom)],
    ['wsHttp with a reliable session', wsHttpBinding({ ...mtom, reliableSession: true })],
    ['netHttp', netHttpBinding(mtom)],
    ['a WebSocket', netHttpBinding({ ...mtom, webSocketSettings: { transportUsage: 'always' } })],
  ])('on %s carries what base64 would make too large, and its WSDL says how', async (_name, binding) => {
    await using host = new ServiceHost(Echo, { baseAddresses, behaviors: [serviceMetadata({ httpGetEnabled: true })] });
    const endpoint = host.addEndpoint(IEcho, binding, 'echo');
    await host.open();
    const [imported] = importService(await loadMetadata(String(host.metadataAddress))).endpoints;
    for (const one of [binding, createBinding(Reflect.get(Object(imported), 'binding'))]) {
      await using client = createChannel(IEcho, one, endpoint.address);
      expect(Buffer.compare(await client.Echo({ value }), value)).toBe(0);
    }
  });

  it('that speaks only one of text and MTOM is named as the cause', async () => {
    await using host = new ServiceHost(Echo, { baseAddresses });
    const text = host.addEndpoint(IEcho, basicHttpBinding(), 'text');
    const parts = host.addEndpoint(IEcho, basicHttpBinding(mtom), 'mtom');
    await host.open();
    await using textClient = createChannel(IEcho, basicHttpBinding(), parts.address);
    await using mtomClient = createChannel(IEcho, basicHttpBinding(mtom), text.address);
    await expect(textClient.Echo({ value: value.slice(0, 9) })).rejects.toThrow(/multipart.*expects text\/xml/);
    await expect(mtomClient.Echo({ value })).rejects.toThrow(/HTTP 415/);
  });

  it.each([
    ['basicHttpBinding', '<binding messageEncoding="Mtom"/>'],
    ['customBinding', '<binding><mtomMessageEncoding messageVersion="Soap11"/><httpTransport/></binding>'],
  ])('gets MTOM from a %s in a config file', async (name, binding) => {
    const config = parseConfig(`<configuration><system.serviceModel><bindings><${name}>${binding}</${name}></bindings>
      <services><service name="Echo"><endpoint binding="${name}" contract="IEcho"/></service></services>
      </system.serviceModel></configuration>`);
    expect(config.problems.filter(({ message }) => /supported/.test(message))).toEqual([]);
    await using host = new ServiceHost(Echo, { config, baseAddresses });
    await host.open();
    await using client = createChannel(IEcho, basicHttpBinding(mtom), String(host.endpoints[0]?.address));
    expect(await client.Echo({ value })).toHaveLength(value.length);
  });
});
