import { statSync } from 'node:fs';
import { type Exercise, nearestName, type Sample } from '../tutor/catalog/index.ts';
import { UserError } from '../tutor/user-error.ts';
import type { Context } from './context.ts';

const itemsOf = ({ course }: Context): (Sample | Exercise)[] => [...course.samples, ...course.exercises];

/** The sample or exercise with exactly this id. */
export function itemCalled(context: Context, id: string): Sample | Exercise | undefined {
  return itemsOf(context).find((item) => item.id === id);
}

/**
 * The sample or exercise that is named where a tool takes a file or an address. A file of that name comes first.
 * @throws UserError for a bare name that is neither, but is close to a sample's or an exercise's.
 */
export function courseItem(context: Context, name: string): Sample | Exercise | undefined {
  if (!/^[\w-]+$/.test(name)) return undefined;
  const onDisk = statSync(name, { throwIfNoEntry: false });
  if (onDisk?.isFile()) return undefined;
  const found = itemCalled(context, name.toLowerCase());
  if (found || onDisk) return found;
  const ids = itemsOf(context).map(({ id }) => id);
  const nearest = nearestName(name, ids);
  if (!nearest) return undefined;
  throw new UserError(`There is no file, sample or exercise called "${name}".`, `Did you mean ${nearest}?`);
}
