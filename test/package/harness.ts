// Uses the package as an outsider does: through npm, in folders that have nothing to do with the checkout.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, lstatSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect } from 'vitest';
import { packageRoot } from '../../shared/tutor/installation.ts';
import { commitAll } from '../tutor/fixture.ts';

/** A user's shell has neither the checkout's programs on its PATH nor the variables that npm gives to a script. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(lifecycle|package|config_(local_)?prefix)|INIT_CWD|WCF_|NODE_PATH|VITEST)/.test(name),
    ),
  ),
  PATH: (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !/node_modules[\\/]\.bin/.test(folder))
    .join(delimiter),
  NO_COLOR: '1',
  WCF_TIME_LIMIT: '120',
};

export function node(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8' });
  return { status, out: stdout, all: stdout + stderr };
}

export function npm(cwd: string, ...args: string[]) {
  const cli = process.env.npm_execpath;
  if (!cli) throw new Error('Start this suite with `npm run test:package`.');
  return node(cwd, cli, ...args);
}

/** The standard output of a command that must succeed. */
export function ok({ status, out, all }: ReturnType<typeof node>) {
  expect(status, all).toBe(0);
  return out;
}

/** `wcf`, as it is typed in a workspace or in an instructor's own course. */
export const start = (cwd: string, ...args: string[]) => npm(cwd, 'start', '-s', '--', ...args);

/** A repository of the checkout's present files, as a fresh clone would be: nothing installed and nothing built. */
export function freshRepository(folder: string) {
  const list = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  for (const file of execFileSync('git', list, { cwd: packageRoot, encoding: 'utf8' }).split('\0')) {
    if (file && existsSync(join(packageRoot, file))) cpSync(join(packageRoot, file), join(folder, file));
  }
  commitAll(folder);
  return folder;
}

/** Every file and folder, with its size and the time of its last change. */
export function snapshot(folder: string) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .concat('.')
    .map((file) => {
      const { size, mtimeMs } = lstatSync(join(folder, file));
      return `${file} ${size} ${mtimeMs}`;
    })
    .sort();
}

/** Installs the package in a new project, or with `isGlobal` as a global installation in that folder. */
export function install(project: string, source: string, { isGlobal = false } = {}) {
  mkdirSync(project, { recursive: true });
  if (!isGlobal) writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  const where = isGlobal ? ['--global', '--prefix', project] : [];
  ok(npm(project, 'install', ...where, '--prefer-offline', '--no-audit', '--no-fund', source));
  const modules = join(project, isGlobal && process.platform !== 'win32' ? 'lib' : '', 'node_modules');
  const root = join(modules, 'wcf-workshop');
  const typescript = [modules, join(root, 'node_modules')].map((each) => join(each, 'typescript')).find(existsSync);
  return {
    project,
    root,
    modules,
    asInstalled: snapshot(modules),
    wcf: (cwd: string, ...args: string[]) => node(cwd, join(root, 'bin', 'wcf.js'), ...args),
    tsc: (cwd: string, ...args: string[]) => node(cwd, join(typescript ?? '', 'bin', 'tsc'), ...args),
  };
}

export type Installation = ReturnType<typeof install>;
