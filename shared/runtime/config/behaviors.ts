import type { EndpointBehavior } from '../calling/runtime.ts';
import type { ServiceBehavior } from '../hosting/service-host-base.ts';
import { readServiceCredentials } from './credentials.ts';
import { warnOfIgnored } from './ignored.ts';
import { type ConfigNode, collect, type Settings } from './node.ts';
import { once, type Reading } from './reading.ts';
import { BEHAVIORS_SCHEMA } from './schema/behaviors.ts';
import { itemsAt } from './sections.ts';
import { unsupportedSecurity } from './security.ts';
import { DIAGNOSTICS, ENDPOINT_BEHAVIORS, type Feature, SERVICE_BEHAVIORS } from './supported.ts';

export type BehaviorKind = 'serviceBehaviors' | 'endpointBehaviors';

/** The elements of one `<behavior>`, by name. */
export type BehaviorElements = ReadonlyMap<string, ConfigNode>;

/** The elements of the behavior that `user` refers to, or else of the one without a name. The two never add up. */
export function behaviorElements(reading: Reading, kind: BehaviorKind, user: ConfigNode): BehaviorElements {
  const { model, problems } = reading;
  const wanted = user.text('behaviorConfiguration');
  const defined = itemsAt(model, ['behaviors', kind]);
  if (wanted !== '' && !defined.has(wanted)) {
    const otherKind = kind === 'serviceBehaviors' ? 'endpointBehaviors' : 'serviceBehaviors';
    const fix = itemsAt(model, ['behaviors', otherKind]).has(wanted)
      ? `It is under <${otherKind}>, which a <${user.name}> cannot use.`
      : problems.suggest(wanted, defined.keys(), 'Add it, or remove behaviorConfiguration.');
    problems.error(user.at('behaviorConfiguration'), `<${kind}> has no <behavior name="${wanted}">. ${fix}`);
  }
  const elements = once(reading, model, kind, () => elementsByBehavior(model, kind)).get(wanted) ?? [];
  return once(reading, elements, 'elements', () =>
    collect(elements, (element) => (element.name === 'remove' ? element.text('name') : element.name)),
  );
}

/** A behavior adds to its namesake in a parent folder's file, unless that was removed. */
function elementsByBehavior(model: ConfigNode, kind: BehaviorKind): Map<string, ConfigNode[]> {
  const byName = new Map<string, ConfigNode[]>();
  for (const item of model.inside('behaviors', kind)) {
    const name = item.text('name');
    const elements = item.name === 'behavior' ? (byName.get(name) ?? []) : [];
    if (item.name === 'clear') byName.clear();
    if (item.name === 'behavior') elements.push(...item.children);
    byName.set(name, elements);
  }
  return byName;
}

export function serviceBehaviors(reading: Reading, elements: BehaviorElements): readonly (() => ServiceBehavior)[] {
  return once(reading, elements, 'behaviors', () =>
    [...elements.values()].flatMap((element) =>
      element.name === 'serviceCredentials'
        ? readServiceCredentials(element, reading.problems)
        : read(reading, element, SERVICE_BEHAVIORS),
    ),
  );
}

export function endpointBehaviors(reading: Reading, elements: BehaviorElements): readonly (() => EndpointBehavior)[] {
  const { model } = reading;
  return [
    ...once(reading, elements, 'behaviors', () =>
      [...elements.values()].flatMap((element) => read(reading, element, ENDPOINT_BEHAVIORS)),
    ),
    ...once(reading, model, 'diagnostics', () =>
      model.inside('diagnostics').flatMap((element) => read(reading, element, DIAGNOSTICS)),
    ),
  ];
}

function read<T>(reading: Reading, element: ConfigNode, table: ReadonlyMap<string, Feature<T>>): (() => T)[] {
  const { model, problems, extensions } = reading;
  const { name, settings } = element;
  const row = table.get(name);
  if (row) {
    warnOfIgnored(element, name, row.honours, problems);
    return [() => row.create(settings)];
  }
  if (Object.hasOwn(extensions, name)) {
    const attributes = Object.fromEntries([...element.attributes].map(([key, { text }]) => [key, text]));
    return [() => extensions[name]?.(attributes) as T];
  }
  if (guardsCalls(element, settings)) {
    problems.refuse(
      element,
      unsupportedSecurity(`<${name}>`, 'Remove it, and give the host serviceAuthorization({ roles, checkAccess }).'),
    );
  } else if (itemsAt(model, ['extensions', 'behaviorExtensions']).has(name)) {
    problems.warn(
      element,
      `<${name}> is a .NET extension, which cannot be loaded here and has no effect. Give loadConfig one of your own in the option extensions.`,
    );
  } else if (table === DIAGNOSTICS || Object.values(BEHAVIORS_SCHEMA).some((kind) => isIn(kind, name))) {
    problems.warn(
      element,
      `<${name}> is valid WCF, but is not supported here and has no effect. Remove it unless .NET reads this file too.`,
    );
  }
  return [];
}

function isIn(kind: (typeof BEHAVIORS_SCHEMA)[string], name: string): boolean {
  return kind.children.get('behavior')?.children.has(name) ?? false;
}

/** Whether leaving the element out would let in callers whom it keeps out. */
function guardsCalls({ name, children }: ConfigNode, settings: Settings): boolean {
  if (name === 'serviceAuthenticationManager') return true;
  const { serviceAuthorizationManagerType, principalPermissionMode = 'none' } = settings;
  const asksForChecks = Boolean(serviceAuthorizationManagerType) || principalPermissionMode !== 'none';
  return name === 'serviceAuthorization' && (asksForChecks || children.length > 0);
}
