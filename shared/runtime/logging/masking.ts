import type { OperationDescription } from '../contracts/description.ts';
import { reachableTypes } from '../contracts/known-types.ts';
import type { MessageProperties } from '../messages/message.ts';
import { MASK } from '../messages/secrets.ts';
import { copyOf, mapChildren, mapElements } from '../xml/copy.ts';
import type { XmlElement } from '../xml/element.ts';
import { NS } from '../xml/namespaces.ts';

/** Whether what goes by this name must stay out of a log. */
export type IsSecret = (name: string) => boolean;

const LIKE_A_PASSWORD = /pass[-_]?(word|wd|phrase|code)|pwd|secret|^pass$/i;
const CREDENTIAL_HEADERS = /authorization|cookie|token|api-?key/i;
/** The parts of WS-Security's header that prove nothing. All else in it is a token, or a piece of one. */
const OPEN_PARTS: readonly string[] = ['Timestamp', 'Username'];

/** The names that are like a password or are listed, and those that such members of the operation have on the wire. */
export function secretNames(listed: readonly string[], operation: OperationDescription | undefined): IsSecret {
  const names = new Set(listed.map((name) => name.toLowerCase()));
  const isSecret: IsSecret = (name) => LIKE_A_PASSWORD.test(name) || names.has(name.toLowerCase());
  if (!operation) return isSecret;
  const own = [operation.request, operation.reply].flatMap((one) => (one ? [...one.headers, ...one.parts] : []));
  const details = operation.faults.map(({ detail }) => detail);
  const types = reachableTypes([...own.map(({ type }) => type), ...details, ...operation.knownTypes.types]);
  const members = [...own, ...types.flatMap((type) => (type.kind === 'contract' ? type.members : []))];
  for (const { key, name } of members) if (isSecret(key)) names.add(name.toLowerCase());
  // An operation such as ChangePassword is not a secret itself, though its wrapper element is named like one.
  const wrappers = [operation.request.wrapper?.name, operation.reply?.wrapper?.name];
  const harmless = wrappers.filter((wrapper) => !members.some(({ name }) => name === wrapper));
  return (name) => isSecret(name) && !harmless.includes(name);
}

/** A copy for the log: secrets are masked, and bytes are given by their number. */
export function maskXml(root: XmlElement, isSecret: IsSecret): XmlElement {
  return mapElements(root, (element) => maskAttributes(maskInside(element, isSecret), isSecret));
}

function maskAttributes(element: XmlElement, isSecret: IsSecret): XmlElement {
  if (!element.attributes.some(({ name }) => isSecret(name))) return element;
  const attributes = element.attributes.map((one) => (isSecret(one.name) ? { ...one, value: MASK } : one));
  return Object.assign(copyOf(element), { attributes });
}

function maskInside(element: XmlElement, isSecret: IsSecret): XmlElement {
  const { name, content, children } = element;
  if (element.is('Security', NS.security)) return maskTokens(element);
  if (isSecret(name)) return copyOf(element, MASK);
  if (content instanceof Uint8Array) return copyOf(element, `(${content.length} bytes)`);
  const isSecretEntry = children.length === 2 && children[0]?.name === 'Key' && isSecret(children[0].text);
  return isSecretEntry
    ? mapChildren(element, (child) => (child === children[1] ? copyOf(child, MASK) : child))
    : element;
}

function maskTokens(parent: XmlElement): XmlElement {
  return mapChildren(parent, (child) => {
    if (child.name === 'UsernameToken') return maskTokens(child);
    return OPEN_PARTS.includes(child.name) ? child : copyOf(child, MASK);
  });
}

export function maskHttpHeaders(headers: MessageProperties['httpHeaders'], isSecret: IsSecret): Record<string, string> {
  const isCredential = (name: string): boolean => CREDENTIAL_HEADERS.test(name) || isSecret(name);
  const present = Object.entries(headers ?? {}).filter(([, value]) => value !== undefined);
  return Object.fromEntries(present.map(([name, value]) => [name, isCredential(name) ? MASK : String(value)]));
}
