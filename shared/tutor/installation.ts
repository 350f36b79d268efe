import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isWithin } from '../tools/paths.ts';

function packageAround(folder: string): string {
  const isRoot = existsSync(join(folder, 'package.json')) || dirname(folder) === folder;
  return isRoot ? folder : packageAround(dirname(folder));
}

/** The checkout or the installed package, whether this code runs from its source or from the build. */
export const packageRoot: string = packageAround(dirname(fileURLToPath(import.meta.url)));

/**
 * Where the build puts an entry point, given its source path under shared/.
 * `builtPath('tutor/child/worker.entry.ts')` is `dist/tutor/child/worker.entry.js`.
 */
export function builtPath(source: string): string {
  return join(packageRoot, 'dist', source.replace(/\.ts$/, '.js'));
}

/** The type declarations of one of the library's entry points, given its folder under shared/. */
export function builtTypes(folder: string): string {
  return join(builtPath('types'), folder, 'index.d.ts');
}

/** Whether npm installed this package. If not, it is a checkout. */
export const isInstalled: boolean = packageRoot.split(sep).includes('node_modules');

/** Whether a path lies in an installed package, where nothing may be written. */
export function isInInstallation(path: string): boolean {
  return isInstalled && isWithin(packageRoot, path);
}

/** The folder of one of this package's dependencies. */
export function packageFolder(name: string): string {
  return dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
}
