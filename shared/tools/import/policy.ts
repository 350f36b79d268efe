import { WSDL_NS } from '../../runtime/metadata/vocabulary.ts';
import type { XmlElement } from '../../runtime/xml/element.ts';
import { type Definitions, isSet, Unsupported } from './definitions.ts';

const POLICY = [WSDL_NS.wsp, 'http://www.w3.org/ns/ws-policy'];
const MAX_STEPS = 1000;

/** What the policies on a binding and its port demand. Of several alternatives the first is taken. */
export function assertionsOn(subjects: readonly XmlElement[], definitions: Definitions): XmlElement[] {
  const assertions: XmlElement[] = [];
  const pending = subjects.flatMap(({ children }) =>
    children.filter(({ name, namespace }) => POLICY.includes(namespace) || name === 'UsingAddressing'),
  );
  for (const element of pending) {
    if (pending.length > MAX_STEPS) throw new Unsupported('its policy has no end');
    if (!POLICY.includes(element.namespace)) assertions.push(element);
    else if (element.name === 'PolicyReference') pending.push(referredPolicy(element, definitions));
    else pending.push(...element.children.slice(0, element.name === 'ExactlyOne' ? 1 : MAX_STEPS));
  }
  return assertions.filter((element) => !POLICY.some((namespace) => isSet(element, 'Optional', namespace)));
}

function referredPolicy(reference: XmlElement, { documents }: Definitions): XmlElement {
  const uri = reference.attribute('URI')?.trim() ?? '';
  const id = uri.slice(uri.indexOf('#') + 1);
  const policies = documents.flatMap(({ root }) => root.children.filter(({ name }) => name === 'Policy'));
  const policy = policies.find(({ attributes }) => attributes.some(({ value }) => value === id));
  // A policy that cannot be read may be the one that asks for security.
  if (!policy) throw new Unsupported(`its policy ${uri} is not in the metadata`);
  return policy;
}
