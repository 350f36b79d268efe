import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './stamp.cjs';

/** Present while an installation runs, so one that was interrupted is redone. */
const unfinished = join(root, 'dist', '.installing');

/** @param {string[]} path */
function readJson(...path) {
  const file = join(root, ...path);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

/** @param {boolean} withDevelopment */
function isInstalled(withDevelopment) {
  const { dependencies, devDependencies } = readJson('package.json');
  const locked = readJson('package-lock.json')?.packages ?? {};
  return Object.keys({ ...dependencies, ...(withDevelopment && devDependencies) }).every((name) => {
    const version = readJson('node_modules', name, 'package.json')?.version;
    return version !== undefined && version === (locked[`node_modules/${name}`]?.version ?? version);
  });
}

/** @param {string[]} args */
function npm(args) {
  // Under `npm install --global GIT-URL` these are inherited, and would send the packages elsewhere.
  const env = { ...process.env, npm_config_global: 'false', npm_config_location: 'project' };
  /** @type {import('node:child_process').SpawnSyncOptionsWithStringEncoding} */
  const options = { cwd: root, env, stdio: ['ignore', 'pipe', 'pipe'], encoding: 'utf8' };
  const script = process.env.npm_execpath;
  return script?.endsWith('npm-cli.js')
    ? spawnSync(process.execPath, [script, ...args], options)
    : spawnSync(`npm ${args.join(' ')}`, { ...options, shell: true });
}

/**
 * Installs the locked versions of the packages, unless they are there. npm's output is shown only if it fails.
 * @param {boolean} withDevelopment
 */
export function installIfNeeded(withDevelopment) {
  if (!existsSync(unfinished) && isInstalled(withDevelopment)) return;
  console.error('Installing the packages that the course needs. This happens once, and takes a minute or so.');
  writeFileSync(unfinished, '');
  const action = existsSync(join(root, 'package-lock.json')) ? 'ci' : 'install';
  const flags = ['--include=dev', '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund'];
  const { status, stderr } = npm([action, ...flags, '--loglevel=error']);
  if (status !== 0) {
    throw new Error(`${stderr ?? ''}\nnpm could not install the packages. Check your connection, then try again.`);
  }
  rmSync(unfinished);
}
