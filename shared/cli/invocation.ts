import { existsSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { quoted, shownPath } from '../tutor/as-typed.ts';
import { courseFolder } from '../tutor/catalog/index.ts';
import { packageRoot } from '../tutor/installation.ts';
import { startScript, stateFolder } from '../tutor/workspace/index.ts';

/** How the tutor was started. */
export interface Invocation {
  /** The folder in which the user typed the command. */
  readonly cwd: string;
  /** The words that start the tutor again from there. They never make npm look for a package. */
  readonly start: string;
  /** The workspace whose own `npm start` this is. */
  readonly workspace?: string;
}

const bin = join(packageRoot, 'bin', 'wcf.js');

function isSameFile(a: string, b: string): boolean {
  return existsSync(a) && existsSync(b) && realpathSync.native(a) === realpathSync.native(b);
}

/** The folder whose scripts npm would run from `folder`. */
function npmProjectAround(folder: string): string {
  const isProject = existsSync(join(folder, 'package.json')) || existsSync(join(folder, 'node_modules'));
  return isProject || dirname(folder) === folder ? folder : npmProjectAround(dirname(folder));
}

/** Whether `wcf` in the user's own shell is this program. npm and npx add folders that the shell does not have. */
function isOnPath(env: NodeJS.ProcessEnv): boolean {
  const folder = (env.PATH ?? '')
    .split(delimiter)
    .find((entry) => !/node_modules[\\/]\.bin/.test(entry) && existsSync(join(entry, 'wcf')));
  if (folder === undefined) return false;
  // On Windows npm installs a shim beside node_modules, and elsewhere a link.
  return isSameFile(join(folder, 'wcf'), bin) || isSameFile(join(folder, 'node_modules', 'wcf-workshop'), packageRoot);
}

/** Whether npm is running the tutor as a script of the checkout, a workspace or a course, and not just somewhere above it. */
function isOurScript(env: NodeJS.ProcessEnv): boolean {
  return ['node bin/wcf.js', startScript(stateFolder), startScript(courseFolder)].some((script) =>
    env.npm_lifecycle_script?.startsWith(script),
  );
}

/** Works out, from the environment, where and how the user started the tutor. */
export function findInvocation(env: NodeJS.ProcessEnv, processCwd: string): Invocation {
  if (!isOurScript(env)) {
    return { cwd: processCwd, start: isOnPath(env) ? 'wcf' : `node ${quoted(shownPath(bin, processCwd))}` };
  }
  const cwd = resolve(env.INIT_CWD ?? processCwd);
  const prefix = isSameFile(npmProjectAround(cwd), processCwd) ? '' : ` --prefix ${quoted(shownPath(processCwd, cwd))}`;
  const workspace = env.npm_lifecycle_script?.startsWith(startScript(stateFolder)) ? processCwd : undefined;
  return { cwd, start: `npm${prefix} start -s --`, workspace };
}
