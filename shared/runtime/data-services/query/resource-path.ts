import { describeValue } from '../../errors.ts';
import { suggest } from '../../suggestions.ts';
import type { Stored } from '../data-service.ts';
import { badRequest, notFound, unsupported } from '../error.ts';
import { areAlike, STRING } from '../model/edm-types.ts';
import {
  type EntitySet,
  isNavigation,
  type Model,
  memberOf,
  type Navigation,
  type Property,
  type Row,
} from '../model/model.ts';
import { Tokens } from './tokens.ts';

/** A part of a URL's path that names entities: `Customers('ALFKI')`, or the `Orders` after it. */
export interface Segment {
  readonly text: string;
  readonly set: EntitySet;
  readonly key: Row | undefined;
  readonly isMany: boolean;
  readonly from?: { readonly segment: Segment; readonly navigation: Navigation };
}

export type Entities = { readonly kind: 'feed' | 'entry' | 'count'; readonly segment: Segment };
export type OneValue = { readonly kind: 'property' | 'value'; readonly segment: Segment; readonly property: Property };
export type Resource = Entities | OneValue;

const MAX_STEPS = 16;

/** What the steps of a path, already unescaped, stand for. It reads no data. */
export function parseResource(model: Model, [first = '', ...rest]: readonly string[]): Resource {
  if (first === '$batch') throw unsupported('$batch', 'Send each request by itself.');
  if (rest.length >= MAX_STEPS) throw badRequest(`The path has more than ${MAX_STEPS} steps. Shorten it.`);
  const [name, predicate] = splitStep(first);
  const set = model.sets.find((each) => each.name === name);
  if (!set) {
    const names = model.sets.map((each) => each.name);
    const fix = suggest(name, names, "The service's own address lists the sets.");
    throw notFound(`There is no entity set ${describeValue(name)}, or no access rule grants it. ${fix}`);
  }
  const key = parseKey(set, predicate);
  return rest.reduce(next, entities({ text: first, set, key, isMany: !key }));
}

function entities(segment: Segment): Resource {
  return { kind: segment.isMany ? 'feed' : 'entry', segment };
}

function next(resource: Resource, step: string): Resource {
  const { kind, segment } = resource;
  if (step === '$links') throw unsupported('$links', 'To relate two entities, set the foreign key property.');
  if (kind === 'feed' && step === '$count') return { kind: 'count', segment };
  if (resource.kind === 'property' && step === '$value') return { ...resource, kind: 'value' };
  if (kind === 'feed') {
    throw badRequest(
      `${segment.text} is many entities, so ${describeValue(step)} cannot follow it. Pick one by its key.`,
    );
  }
  if (kind !== 'entry' || step === '$count' || step === '$value') {
    throw badRequest(`${describeValue(step)} cannot stand there. $count follows a set, and $value a property.`);
  }
  const [name, predicate] = splitStep(step);
  const member = memberOf(segment.set, name, 404);
  if (predicate && !(isNavigation(member) && member.isMany))
    throw badRequest(`${name} is one thing, and takes no key.`);
  if (!isNavigation(member)) return { kind: 'property', segment, property: member };
  const key = parseKey(member.target, predicate);
  const from = { segment, navigation: member };
  return entities({ text: `${segment.text}/${step}`, set: member.target, key, isMany: member.isMany && !key, from });
}

function splitStep(step: string): [name: string, predicate: string] {
  const open = step.indexOf('(');
  return open < 0 ? [step, ''] : [step.slice(0, open), step.slice(open).replace(/^\(\s*\)$/, '')];
}

/** `(1)`, `('ALFKI')` or `(OrderID=1,ProductID=2)`. */
function parseKey({ name, key }: EntitySet, predicate: string): Row | undefined {
  if (!predicate) return undefined;
  const tokens = new Tokens(predicate, `The key of ${name}`);
  const form = key.map((part) => (key.length > 1 ? `${part.name}=` : '') + part.type.literal('…')).join(',');
  const kinds = key.map(({ type }) => (type === STRING ? 'a text in single quotes' : `an ${type.name}`));
  const wrong = badRequest(`The key of ${name} is ${kinds.join(' and ')}. Write ${name}(${form}).`);
  const values = new Map<Property, Stored>();
  tokens.expect('(');
  do {
    const bare = tokens.takeLiteral();
    const written = bare ? undefined : tokens.name('a value');
    const property = key.find((part) => (bare ? key.length === 1 : part.name === written));
    const literal = bare ?? (tokens.take('=') && tokens.takeLiteral());
    if (!property || values.has(property) || !literal?.type || !areAlike(literal.type, property.type)) throw wrong;
    values.set(property, literal.value);
  } while (tokens.take(','));
  tokens.expect(')');
  tokens.expectEnd('a /');
  if (values.size < key.length) throw wrong;
  return values;
}
