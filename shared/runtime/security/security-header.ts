import { randomUUID } from 'node:crypto';
import { FaultCode, FaultException } from '../messages/fault.ts';
import { Message } from '../messages/message.ts';
import { XmlElement } from '../xml/element.ts';
import { NS } from '../xml/namespaces.ts';
import type { Login } from './users.ts';

// WS-Security's header, as far as a user name over TLS needs it: a timestamp, and in requests a UsernameToken.

const PASSWORD_TEXT = 'http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-username-token-profile-1.0#PasswordText';
const LIFETIME = 5 * 60_000;
/** How far the two sides' clocks may differ. */
const CLOCK_SKEW = 5 * 60_000;

/** A copy of the message with a Security header. The original, which inspectors may hold, never gets the password. */
export function withSecurityHeader(message: Message, login?: Login): Message {
  const element = new XmlElement('Security', NS.security, [timestamp(), ...(login ? [userNameToken(login)] : [])]);
  element.declare('o', NS.security).declare('u', NS.securityUtility);
  return new Message({ ...message, headers: [...message.headers, { element, mustUnderstand: true }] });
}

function timestamp(): XmlElement {
  const now = Date.now();
  const time = (name: string, at: number): XmlElement =>
    new XmlElement(name, NS.securityUtility, new Date(at).toISOString());
  const times = [time('Created', now), time('Expires', now + LIFETIME)];
  return new XmlElement('Timestamp', NS.securityUtility, times).setAttribute('Id', '_0', NS.securityUtility);
}

function userNameToken({ userName, password }: Login): XmlElement {
  return new XmlElement('UsernameToken', NS.security, [
    new XmlElement('Username', NS.security, userName),
    new XmlElement('Password', NS.security, password).setAttribute('Type', PASSWORD_TEXT),
  ]).setAttribute('Id', `uuid-${randomUUID()}-1`, NS.securityUtility);
}

/** The login in a request's Security header. It throws the fault that refuses a header that is missing, odd or stale. */
export function readLogin(request: Message): Login {
  const [header, second] = request.headers.filter(({ element }) => element.is('Security', NS.security));
  if (!header || second) {
    throw invalidSecurity(
      "The endpoint needs one Security header with a user name. Use the security mode 'transportWithMessageCredential'.",
    );
  }
  const problem = timestampProblem(header.element);
  if (problem) throw invalidSecurity(problem);
  const [token, another] = header.element.childrenNamed('UsernameToken');
  if (!token || another) throw invalidSecurity('The Security header must hold one UsernameToken.');
  const password = token.child('Password');
  if ((password?.attribute('Type') ?? PASSWORD_TEXT) !== PASSWORD_TEXT) {
    throw invalidSecurity('A password digest is not supported. Send the password as PasswordText; TLS protects it.');
  }
  return { userName: token.child('Username')?.text ?? '', password: password?.text ?? '' };
}

/** What is wrong with a Security header's timestamp, if anything. */
export function timestampProblem(header: XmlElement): string | undefined {
  const stamp = header.child('Timestamp', NS.securityUtility);
  const created = Date.parse(stamp?.child('Created')?.text.trim() ?? '');
  const expiry = stamp?.child('Expires')?.text.trim();
  const expires = expiry === undefined ? created + LIFETIME : Date.parse(expiry);
  if (!(created < expires)) return 'The Security header needs a Timestamp, with Created before Expires.';
  const now = Date.now();
  if (created - CLOCK_SKEW <= now && now <= Math.min(expires, created + LIFETIME) + CLOCK_SKEW) return undefined;
  return "The Security header's Timestamp has expired or is in the future. Check that the two clocks agree within five minutes.";
}

function invalidSecurity(reason: string): FaultException {
  return new FaultException(reason, { code: FaultCode.sender('InvalidSecurity', NS.security) });
}

/** WCF uses this one code both for a caller that is not known and for one that is not allowed. */
export function failedAuthentication(reason: string): FaultException {
  return new FaultException(reason, { code: FaultCode.sender('FailedAuthentication', NS.security) });
}
