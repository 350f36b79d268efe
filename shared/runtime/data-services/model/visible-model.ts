import type { DataServiceConfiguration } from '../configuration.ts';
import type { EntitySet, Model } from './model.ts';
import { Names } from './names.ts';

/** Gives each set its rights, and removes the sets that have none, with every navigation property that leads to one. */
export function applyRules(service: string, all: readonly EntitySet[], config: DataServiceConfiguration): Model {
  for (const set of all) set.rights = config.rightsOf(set.name);
  const sets = all.filter(({ rights }) => rights.size > 0);
  for (const { navigations } of sets) {
    navigations.splice(0, Infinity, ...navigations.filter(({ target }) => sets.includes(target)));
  }
  const name = new Names().take(service);
  return { name, namespace: `${name}Model`, sets };
}
