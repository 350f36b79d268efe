// A service that echoes a value of every supported type, and good requests for it.
import { soapFormatter } from '../../shared/runtime/formatting/formatter.ts';
import * as wcf from '../../shared/runtime/index.ts';
import { writeEnvelope } from '../../shared/runtime/messages/envelope.ts';
import { SOAP_12_ADDRESSING } from '../../shared/runtime/messages/message.ts';
import { CASES } from '../interop/every-type/cases.ts';
import { mutateXml } from './mutations.ts';
import type { Random } from './random.ts';

export const VERSION = SOAP_12_ADDRESSING;

const forEachType = <T>(make: (type: wcf.DataType) => T) =>
  Object.fromEntries(Object.entries(CASES).map(([name, { type }]) => [`Echo_${name}`, make(type)]));

export const IEchoes = wcf.serviceContract(
  'IEchoes',
  forEachType((type) => wcf.operation({ params: { value: type }, returns: type })),
);

export const echoes = forEachType(() => (args: { value: unknown }) => args.value);

export function pickValue(random: Random) {
  const [name, { type, values }] = random.pick(Object.entries(CASES));
  return { name, type, value: random.pick(values) };
}

export function goodRequest(random: Random, name?: string, value?: unknown): wcf.Message {
  const picked = name ? { name, value } : pickValue(random);
  const operation = IEchoes.operations.find(({ key }) => key === `Echo_${picked.name}`);
  return Object.assign(soapFormatter.writeRequest(operation, { value: picked.value }), { messageId: 'urn:call' });
}

/** An envelope that is well formed, and damaged mostly in its body. Now and then it holds a fault. */
export function damagedEnvelope(random: Random, request = goodRequest(random)): wcf.XmlElement {
  if (random.oneIn(20)) {
    const fault = { code: wcf.FaultCode.sender('Odd', 'urn:odd'), reason: 'No.', detail: request.body };
    return mutateXml(random, writeEnvelope(new wcf.Message({ fault }), VERSION));
  }
  if (random.oneIn(4)) return mutateXml(random, writeEnvelope(request, VERSION));
  return writeEnvelope(new wcf.Message({ ...request, body: [mutateXml(random, request.body[0])] }), VERSION);
}

/** What a host does with a request, without the host. */
export function serve(request: wcf.Message, encode: (reply: wcf.Message) => { bytes: Buffer }): void {
  encode(new wcf.Message({ headers: request.headers, body: request.body, fault: request.fault }));
  const operation = IEchoes.operations.find(({ request: { action } }) => action === request.action);
  if (!operation) throw new wcf.ActionNotSupportedException('No operation has that action.');
  const { value } = soapFormatter.readRequest(operation, request) as { value: unknown };
  encode(soapFormatter.writeReply(operation, value, { request, outgoingProperties: {} }));
}
