import type { DataServiceConfiguration } from '../configuration.ts';
import { badRequest } from '../error.ts';
import { demandRead, type EntitySet, isNavigation, memberOf, type Navigation, type Property } from '../model/model.ts';
import type { QueryOptions } from './options.ts';

/** What `$select` and `$expand` ask to see of each entity. */
export interface Projection {
  readonly set: EntitySet;
  readonly properties: readonly Property[];
  /** One that is not expanded is only a link. */
  readonly links: readonly { readonly navigation: Navigation; readonly expanded: Projection | undefined }[];
}

type Path = readonly string[];

export function projectionOf(set: EntitySet, options: QueryOptions, config: DataServiceConfiguration): Projection {
  const { maxExpandCount, maxExpandDepth } = config;
  const expand = pathsIn(options.$expand) ?? [];
  if (expand.length > maxExpandCount) {
    throw badRequest(`$expand has ${expand.length} paths, and the service's maxExpandCount is ${maxExpandCount}.`);
  }
  if (expand.some((path) => path.length > maxExpandDepth)) {
    throw badRequest(`A path in $expand has more steps than the service's maxExpandDepth, ${maxExpandDepth}.`);
  }
  return project(set, expand, pathsIn(options.$select));
}

function pathsIn(text: string | undefined): Path[] | undefined {
  return text?.trim() ? text.split(',').map((path) => path.split('/').map((name) => name.trim())) : undefined;
}

/** Without `select`, everything is selected, at every level. */
function project(set: EntitySet, expand: readonly Path[], select: readonly Path[] | undefined): Projection {
  for (const [name = ''] of expand) {
    const member = memberOf(set, name);
    if (!isNavigation(member)) throw badRequest(`$expand takes navigation properties, and ${name} is a plain value.`);
    demandRead(member.target, member.isMany);
  }
  for (const [name = '', next] of select ?? []) {
    if (name !== '*') memberOf(set, name);
    if (next !== undefined && below(name, expand).length === 0) {
      throw badRequest(`$select looks inside ${name}, which must then be a navigation property named in $expand.`);
    }
  }
  const isSelected = ({ name }: Property | Navigation): boolean =>
    !select || select.some(([first]) => first === name || first === '*');
  const links = set.navigations.map((navigation) => ({ navigation, expanded: inside(navigation, expand, select) }));
  return {
    set,
    properties: set.properties.filter(isSelected),
    links: links.filter(({ navigation }) => isSelected(navigation)),
  };
}

function inside(
  { name, target }: Navigation,
  expand: readonly Path[],
  select: readonly Path[] | undefined,
): Projection | undefined {
  const deeper = below(name, expand);
  if (deeper.length === 0) return undefined;
  const chosen = select && below(name, select);
  const isWhole = chosen?.some((path) => path.length === 0);
  const projection = project(
    target,
    deeper.filter((path) => path.length > 0),
    isWhole ? undefined : chosen,
  );
  // `*` selects an entity's links, but not what is behind them.
  return chosen?.length === 0 ? undefined : projection;
}

/** What is left of the paths that start with this name. */
function below(name: string, paths: readonly Path[]): Path[] {
  return paths.filter(([first]) => first === name).map((path) => path.slice(1));
}
