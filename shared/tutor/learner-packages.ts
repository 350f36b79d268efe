import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { builtPath } from './installation.ts';

const { resolve } = createRequire(import.meta.url);

/** The installed packages that a learner may import besides the runtime, each with the way to its types. */
export const learnerPackages = new Map([
  ['libsql', (): string => join(dirname(resolve('libsql')), 'types', 'index.d.ts')],
  ['color-name', (): string => join(dirname(resolve('@types/color-name/package.json')), 'index.d.ts')],
]);

/** The `paths` of a tsconfig.json for a learner's code, which the checker and the learner's editor share. */
export function learnerTypePaths(): Record<string, string[]> {
  return {
    'wcf-workshop': [join(builtPath('types'), 'runtime', 'index.d.ts')],
    'wcf-workshop/site': [join(builtPath('types'), 'tools', 'site', 'index.d.ts')],
    ...Object.fromEntries([...learnerPackages].map(([name, types]) => [name, [types()]])),
  };
}
