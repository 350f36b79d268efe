import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { builtTypes, packageFolder } from './installation.ts';

/** The installed packages that a learner may import besides the runtime, each with the way to its types. */
export const learnerPackages = new Map([
  ['libsql', (): string => join(dirname(createRequire(import.meta.url).resolve('libsql')), 'types', 'index.d.ts')],
  ['color-name', (): string => join(packageFolder('@types/color-name'), 'index.d.ts')],
]);

/** The compiler's options for a learner's code, which the checker and the learner's editor share. */
export function learnerCompilerOptions(morePaths?: Readonly<Record<string, string[]>>): object {
  return {
    target: 'es2023',
    lib: ['es2023', 'esnext.disposable'],
    module: 'preserve',
    moduleResolution: 'bundler',
    strict: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
    types: ['node'],
    typeRoots: [dirname(packageFolder('@types/node'))],
    paths: {
      'wcf-workshop': [builtTypes('runtime')],
      'wcf-workshop/site': [builtTypes('tools/site')],
      ...Object.fromEntries([...learnerPackages].map(([name, types]) => [name, [types()]])),
      ...morePaths,
    },
  };
}
