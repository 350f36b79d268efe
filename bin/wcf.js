#!/usr/bin/env node
// CommonJS, which Node starts sooner than a module: `list`, `lesson` and `hint` should answer at once.
const { existsSync, readFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

/** Loads what scripts/bundle-command.js built. V8 ignores compiled code that another version of Node made. */
function loadCommand() {
  const filename = join(__dirname, '..', 'dist', 'cli', 'main.cjs');
  const source = readFileSync(filename, 'utf8');
  const cache = join(filename, '..', source.slice('// '.length, source.indexOf('\n')));
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const url = pathToFileURL(filename).href;
  /** @param {string} path */
  const importModule = (path) => import(new URL(path, url).href);
  return new Script(source, { filename, cachedData }).runInThisContext()(createRequire(url), url, importModule);
}

/**
 * Under npm, whose own start takes far longer, and at a terminal, where `lesson` opens the tutor, all is checked.
 * @param {typeof import('../scripts/stamp.cjs')} stamp
 */
function isUpToDate({ isBuilt, isQuickCommandBuilt }) {
  const onlyReads = ['list', 'hint', 'lesson'].includes(process.argv[2] ?? '');
  const isQuick =
    onlyReads && process.env.npm_lifecycle_event !== 'start' && !(process.argv[2] === 'lesson' && process.stdout.isTTY);
  return isQuick ? isQuickCommandBuilt() : isBuilt();
}

async function start() {
  // An installed package comes built. A checkout has scripts/, which install and build what is missing or stale.
  const stamp = join(__dirname, '..', 'scripts', 'stamp.cjs');
  if (existsSync(stamp) && !isUpToDate(require(stamp))) await (await import('../scripts/ready.js')).getReady();
  await loadCommand().main(process.argv.slice(2));
}

start();
