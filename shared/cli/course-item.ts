import { statSync } from 'node:fs';
import type { Exercise, Sample } from '../tutor/catalog/index.ts';
import { nearestName } from '../tutor/catalog/index.ts';
import { UserError } from '../tutor/user-error.ts';
import type { Context } from './context.ts';

/**
 * The sample or exercise that is named where a tool takes a file or an address. A file of that name comes first.
 * @throws UserError for a bare name that is neither, but is close to a sample's or an exercise's.
 */
export function courseItem(context: Context, name: string): Sample | Exercise | undefined {
  if (!/^[\w-]+$/.test(name)) return undefined;
  const onDisk = statSync(name, { throwIfNoEntry: false });
  if (onDisk?.isFile()) return undefined;
  const items = [...context.course.samples, ...context.course.exercises];
  const found = items.find(({ id }) => id === name.toLowerCase());
  if (found || onDisk) return found;
  const nearest = nearestName(
    name,
    items.map(({ id }) => id),
  );
  if (!nearest) return undefined;
  throw new UserError(`There is no file, sample or exercise called "${name}".`, `Did you mean ${nearest}?`);
}
