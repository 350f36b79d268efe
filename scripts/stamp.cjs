// Tells whether the build is up to date. Every start in a checkout asks, so this is CommonJS, as bin/wcf.js is.
const { existsSync, readdirSync, readFileSync, statSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..');
const stampFile = join(root, 'dist', '.stamp');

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
  const inputs = ['package.json', 'package-lock.json', ...filesUnder('scripts'), ...filesUnder('shared')];
  return inputs.map((file) => `${file} ${statSync(`${root}/${file}`, { throwIfNoEntry: false })?.mtimeMs}`).join('\n');
}

function isBuilt() {
  const needed = [stampFile, join(root, 'dist', 'cli', 'main.cjs'), join(root, 'node_modules', 'esbuild')];
  return needed.every(existsSync) && readFileSync(stampFile, 'utf8') === sourceStamp();
}

module.exports = { root, stampFile, filesUnder, sourceStamp, isBuilt };
