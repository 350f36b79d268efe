import type { Binding } from '../bindings/binding.ts';
import type { StackTraits } from '../channels/channel.ts';
import type { ServiceEndpoint } from '../hosting/endpoint.ts';
import { type QName, XmlElement } from '../xml/element.ts';
import { type ElementMaker, elementsOf } from '../xml/element-maker.ts';
import { policyFor } from './policy.ts';
import type { PortType, WsdlMessage, WsdlOperation } from './port-type.ts';
import { WSDL_NS, wsdl, wsp } from './vocabulary.ts';

const TRANSPORT_URIS: Readonly<Record<StackTraits['transport'], string>> = {
  http: 'http://schemas.xmlsoap.org/soap/http',
  tcp: 'http://schemas.microsoft.com/soap/tcp',
  pipe: 'http://schemas.microsoft.com/soap/named-pipe',
  websocket: 'http://schemas.microsoft.com/soap/websocket',
  udp: 'http://schemas.microsoft.com/soap/udp',
  queue: 'http://schemas.microsoft.com/soap/msmq',
};

/** The name that WCF gives an endpoint's binding and port: `WSHttpBinding_ICalculator`. */
export function usualEndpointName({ name, binding, contract }: ServiceEndpoint): string {
  const className = binding.name.replace(/^(ws|.)/, (start) => start.toUpperCase());
  return name ? name.replace(/[^\p{L}\p{N}_.-]|^[^\p{L}_]/gu, '_') : `${className}_${contract.name}`;
}

/** The B of an endpoint: how a port type's messages travel, with the policy that says the rest. */
export function declareBinding(
  name: string,
  { binding, contract }: ServiceEndpoint,
  portType: PortType,
): { element: XmlElement; policy: XmlElement | undefined } {
  const soap = soapExtension(binding);
  const { traits } = binding.stack(contract);
  const policy = policyFor(`${name}_policy`, binding, traits);
  const element = wsdl('binding', { name, type: { name: contract.name, namespace: contract.namespace } }, [
    policy && wsp('PolicyReference', { URI: `#${name}_policy` }),
    soap('binding', { transport: TRANSPORT_URIS[traits.transport] }),
    ...portType.operations.map((operation) => bindOperation(operation, soap)),
  ]);
  return { element, policy };
}

/** The A of an endpoint. */
export function declarePort(name: QName, binding: Binding, address: string): XmlElement {
  const reference = new XmlElement('EndpointReference', WSDL_NS.wsa10, [
    new XmlElement('Address', WSDL_NS.wsa10, address),
  ]);
  return wsdl('port', { name: name.name, binding: name }, [
    soapExtension(binding)('address', { location: address }),
    binding.messageVersion.addressing && reference,
  ]);
}

function bindOperation(
  { description: { name, request, faults }, messages }: WsdlOperation,
  soap: ElementMaker,
): XmlElement {
  return wsdl('operation', { name }, [
    soap('operation', { soapAction: request.action, style: 'document' }),
    ...messages.map((message) => bindMessage(message, soap)),
    ...faults.map((fault) =>
      wsdl('fault', { name: fault.name }, [soap('fault', { name: fault.name, use: 'literal' })]),
    ),
  ]);
}

function bindMessage({ direction, description, headersName }: WsdlMessage, soap: ElementMaker): XmlElement {
  return wsdl(direction, { name: description.contractName }, [
    ...description.headers.map(({ name }) => soap('header', { message: headersName, part: name, use: 'literal' })),
    soap('body', { use: 'literal' }),
  ]);
}

function soapExtension({ messageVersion }: Binding): ElementMaker {
  return elementsOf(messageVersion.soap === '1.1' ? WSDL_NS.soap : WSDL_NS.soap12);
}
