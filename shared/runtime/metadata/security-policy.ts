import type { StackTraits } from '../channels/channel.ts';
import type { XmlElement } from '../xml/element.ts';
import { type Children, elementsOf } from '../xml/element-maker.ts';
import { wsp } from './vocabulary.ts';

const SECURITY_POLICY = 'http://schemas.xmlsoap.org/ws/2005/07/securitypolicy';
const sp = elementsOf(SECURITY_POLICY);
const http = elementsOf('http://schemas.microsoft.com/ws/06/2004/policy/http');
const framing = elementsOf('http://schemas.microsoft.com/ws/2006/05/framing/policy');

/** What a caller must do to get in, as WS-SecurityPolicy's assertions. */
export function securityAssertions({ security, transport }: StackTraits): Children {
  const hasUserName = security?.credential === 'userName';
  return [
    security?.credential === 'basic' && http('BasicAuthentication'),
    security?.hasTls && transportBinding(transport, hasUserName),
    hasUserName && nested('SignedSupportingTokens', userNameToken()),
    hasUserName && nested('Wss10'),
  ];
}

function transportBinding(transport: StackTraits['transport'], hasTimestamp: boolean): XmlElement {
  const token =
    transport === 'tcp' ? framing('SslTransportSecurity') : sp('HttpsToken', { RequireClientCertificate: 'false' });
  return nested(
    'TransportBinding',
    nested('TransportToken', token),
    nested('AlgorithmSuite', sp('Basic256')),
    nested('Layout', sp(hasTimestamp ? 'Lax' : 'Strict')),
    hasTimestamp && sp('IncludeTimestamp'),
  );
}

function userNameToken(): XmlElement {
  const always = `${SECURITY_POLICY}/IncludeToken/AlwaysToRecipient`;
  return nested('UsernameToken', sp('WssUsernameToken10')).setAttribute('IncludeToken', always, SECURITY_POLICY);
}

/** An assertion with a policy of its own inside. */
function nested(name: string, ...assertions: Children): XmlElement {
  return sp(name, {}, [wsp('Policy', {}, assertions)]);
}
