import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function packageAround(folder: string): string {
  const isRoot = existsSync(join(folder, 'package.json')) || dirname(folder) === folder;
  return isRoot ? folder : packageAround(dirname(folder));
}

/** The checkout or the installed package, whether this code runs from its source or from the build. */
export const packageRoot: string = packageAround(dirname(fileURLToPath(import.meta.url)));

/**
 * Where the build puts an entry point, given its source path under shared/.
 * `builtPath('tutor/checker/worker.entry.ts')` is `dist/tutor/checker/worker.entry.js`.
 */
export function builtPath(source: string): string {
  return join(packageRoot, 'dist', source.replace(/\.ts$/, '.js'));
}
