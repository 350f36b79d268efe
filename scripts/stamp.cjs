// Tells whether the build is up to date. Every start in a checkout asks, so this is CommonJS, as bin/wcf.js is.
const { existsSync, readdirSync, readFileSync, statSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..');
const stampFile = join(root, 'dist', '.stamp');
const quickStampFile = join(root, 'dist', '.quick-stamp');

/**
 * Every file under a folder of the checkout, as a relative path with forward slashes.
 * @param {string} folder
 * @returns {string[]}
 */
function filesUnder(folder) {
  return readdirSync(`${root}/${folder}`, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name.startsWith('.')) return [];
    return entry.isDirectory() ? filesUnder(`${folder}/${entry.name}`) : [`${folder}/${entry.name}`];
  });
}

/** A text that changes whenever anything that goes into the build does. */
function sourceStamp() {
  return stampOf(['package.json', 'package-lock.json', ...filesUnder('scripts'), ...filesUnder('shared')]);
}

/** @param {string[]} inputs */
function stampOf(inputs) {
  return inputs.map((file) => `${file} ${statSync(`${root}/${file}`, { throwIfNoEntry: false })?.mtimeMs}`).join('\n');
}

function isBuilt() {
  const needed = [stampFile, join(root, 'dist', 'cli', 'main.cjs'), join(root, 'node_modules', 'esbuild')];
  return needed.every(existsSync) && readFileSync(stampFile, 'utf8') === sourceStamp();
}

/** Whether the commands that only read are up to date. They are made of a tenth of the sources, so asking is quicker. */
function isQuickCommandBuilt() {
  if (![quickStampFile, join(root, 'dist', 'cli', 'main.cjs')].every(existsSync)) return false;
  const stamp = readFileSync(quickStampFile, 'utf8');
  return stamp === stampOf(stamp.split('\n').map((line) => line.slice(0, line.lastIndexOf(' '))));
}

module.exports = { root, stampFile, quickStampFile, filesUnder, sourceStamp, isBuilt, isQuickCommandBuilt };
