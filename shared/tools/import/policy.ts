import { WSDL_NS } from '../../runtime/metadata/vocabulary.ts';
import type { XmlElement } from '../../runtime/xml/element.ts';
import { search } from './children.ts';
import { type Definitions, isSet, Unsupported } from './definitions.ts';

const POLICY = [WSDL_NS.wsp, 'http://www.w3.org/ns/ws-policy'];
const MAX_STEPS = 1000;

/** What the policies on a binding and its port demand. Of several alternatives the first is taken. */
export function assertionsOn(subjects: readonly XmlElement[], definitions: Definitions): XmlElement[] {
  const assertions: XmlElement[] = [];
  const pending = subjects.flatMap((subject) =>
    search(subject, 'policies', (children) => children.filter(isPolicy).slice(0, MAX_STEPS + 1)),
  );
  for (const element of pending) {
    if (pending.length > MAX_STEPS) throw new Unsupported('its policy has no end');
    if (!POLICY.includes(element.namespace)) assertions.push(element);
    else if (element.name === 'PolicyReference') pending.push(referredPolicy(element, definitions));
    else pending.push(...element.children.slice(0, element.name === 'ExactlyOne' ? 1 : MAX_STEPS));
  }
  definitions.allowance.spend(pending.length);
  return assertions.filter((element) => !POLICY.some((namespace) => isSet(element, 'Optional', namespace)));
}

const isPolicy = ({ name, namespace }: XmlElement): boolean => POLICY.includes(namespace) || name === 'UsingAddressing';

function referredPolicy(reference: XmlElement, { policies }: Definitions): XmlElement {
  const uri = reference.attribute('URI')?.trim() ?? '';
  const policy = policies.get(uri.slice(uri.indexOf('#') + 1));
  // A policy that cannot be read may be the one that asks for security.
  if (!policy) throw new Unsupported(`its policy ${uri} is not in the metadata`);
  return policy;
}
