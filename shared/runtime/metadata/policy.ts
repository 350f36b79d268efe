import type { Binding } from '../bindings/binding.ts';
import type { StackTraits } from '../channels/channel.ts';
import type { XmlElement } from '../xml/element.ts';
import { elementsOf } from '../xml/element-maker.ts';
import { securityAssertions } from './security-policy.ts';
import { WSDL_NS, wsp } from './vocabulary.ts';

const binary = elementsOf('http://schemas.microsoft.com/ws/06/2004/mspolicy/netbinary1');
const mtom = elementsOf(`${WSDL_NS.wsp}/optimizedmimeserialization`);
const reliable = elementsOf('http://schemas.xmlsoap.org/ws/2005/02/rm/policy');
const duplex = elementsOf('http://schemas.microsoft.com/net/2006/06/duplex');
const routing = elementsOf('http://schemas.microsoft.com/ws/2005/05/routing/policy');
const addressing = elementsOf(WSDL_NS.wsaw);

/** What WSDL itself cannot say about a binding, as WS-Policy; undefined if there is nothing, as with basicHttp. */
export function policyFor(id: string, binding: Binding, traits: StackTraits): XmlElement | undefined {
  const { reliableSession, encoding } = traits;
  const isDualHttp = traits.transport === 'http' && traits.isDuplex;
  const all = wsp('All', {}, [
    reliableSession &&
      reliable('RMAssertion', {}, [
        reliable('InactivityTimeout', {
          Milliseconds: String(Math.min(reliableSession.inactivityTimeout, 2 ** 31 - 1)),
        }),
        reliable('AcknowledgementInterval', { Milliseconds: String(reliableSession.acknowledgementInterval) }),
      ]),
    isDualHttp && duplex('CompositeDuplex'),
    isDualHttp && routing('OneWay'),
    encoding === 'binary' && binary('BinaryEncoding'),
    encoding === 'mtom' && mtom('OptimizedMimeSerialization'),
    ...securityAssertions(traits),
    binding.messageVersion.addressing && addressing('UsingAddressing'),
  ]);
  if (all.children.length === 0) return undefined;
  return wsp('Policy', {}, [wsp('ExactlyOne', {}, [all])]).setAttribute('Id', id, WSDL_NS.wsu);
}
