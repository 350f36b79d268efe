import { NS } from '../../runtime/xml/namespaces.ts';
import { nameOf } from './children.ts';
import { type Definition, type Definitions, referenceIn, Unsupported, within } from './definitions.ts';

/** An element as it occurs inside a complex type. */
export interface Particle extends Definition {
  readonly isOptional: boolean;
  /** Whether it is one of a choice, so that it must be possible to leave it out. */
  readonly isAlternative: boolean;
  readonly isRepeated: boolean;
}

/** What a complex type holds, with its sequences, choices and groups flattened. */
export interface Content {
  /** The `extension` element, if the type derives from another. */
  readonly extension: Definition | undefined;
  /** The `extension` or `restriction` element, if the type holds text and no elements. */
  readonly text: Definition | undefined;
  readonly particles: readonly Particle[];
  readonly isReference: boolean;
  /** What a data contract has no place for, in words. */
  readonly extras: readonly string[];
}

const GROUPS = ['sequence', 'all', 'choice', 'group'];
/** Groups that use other groups can multiply without end. */
const MAX_PARTICLES = 10_000;

export function contentOf(type: Definition, definitions: Definitions): Content {
  const [derivation] = within(type, 'complexContent').flatMap((one) => within(one, 'extension', 'restriction'));
  const [text] = within(type, 'simpleContent').flatMap((one) => within(one, 'extension', 'restriction'));
  const body = derivation ?? text ?? type;
  const attributes = within(body, 'attribute', 'attributeGroup').map((attribute) => ({
    name: nameOf(attribute.element),
    namespace: '',
    ...referenceIn(attribute, 'ref'),
  }));
  definitions.allowance.spend(attributes.length);
  const leaves = flatten(body, definitions);
  return {
    extension: derivation?.element.name === 'extension' ? derivation : undefined,
    text,
    particles: leaves.filter(({ element }) => element.name === 'element'),
    isReference: attributes.some(({ name, namespace }) => name === 'Id' && namespace === NS.serialization),
    extras: [
      ...attributes
        .filter(({ namespace }) => namespace !== NS.serialization)
        .map(({ name }) => `the attribute ${name}`),
      ...(leaves.some(({ element }) => element.name === 'any') ? ['its open content (xs:any)'] : []),
    ],
  };
}

function flatten(body: Definition, definitions: Definitions): Particle[] {
  const leaves: Particle[] = [];
  const pending: Particle[] = [{ ...body, isOptional: false, isAlternative: false, isRepeated: false }];
  for (let next = pending.pop(), count = 0; next; next = pending.pop()) {
    if (++count + pending.length > MAX_PARTICLES) throw new Unsupported(`it has more than ${MAX_PARTICLES} members`);
    if (next.element.name === 'element' || next.element.name === 'any') leaves.push(next);
    else for (const particle of particlesIn(next, definitions).reverse()) pending.push(particle);
  }
  return leaves;
}

function particlesIn(parent: Particle, definitions: Definitions): Particle[] {
  const { name } = parent.element;
  const group = name === 'group' ? definitions.get('group', referenceIn(parent, 'ref')) : parent;
  const children = within(group, 'element', 'any', ...GROUPS);
  definitions.allowance.spend(children.length);
  const occurs = ({ element }: Definition, bound: string): string => element.attribute(bound)?.trim() ?? '1';
  return children
    .filter((child) => occurs(child, 'maxOccurs') !== '0')
    .map((child) => ({
      ...child,
      isOptional: parent.isOptional || name === 'choice' || occurs(child, 'minOccurs') === '0',
      isAlternative: parent.isAlternative || name === 'choice',
      isRepeated: parent.isRepeated || occurs(child, 'maxOccurs') !== '1',
    }));
}
