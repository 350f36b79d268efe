// Builds the command's start and its quick commands into one precompiled file, packages included. Loading and
// compiling them as two dozen modules would take several times as long as running them.
import { createHash } from 'node:crypto';
import { join, relative, sep } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { build } from 'esbuild';
import { root } from './stamp.cjs';

const quickCommands = ['./list.ts', './lesson.ts', './hint.ts'];

/**
 * marked's patterns for emphasis name all of Unicode's punctuation and symbols dozens of times, and V8 cannot cache a
 * compiled pattern. These blocks (ASCII, Latin-1, general, CJK, full-width, emoji) compile in a fraction of the time.
 */
const commonPunctuation = String.raw`\x21-\x2f\x3a-\x40\x5b-\x60\x7b-\x7e\xa1-\xbf\u2010-\u2bff\u3001-\u3020\uff01-\uff0f\uff1a-\uff20\u{1f300}-\u{1faff}`;

/**
 * V8's compiled form of every function in a script, not just of those that its start-up runs.
 * @param {string} source
 */
function compile(source) {
  setFlagsFromString('--no-lazy');
  const script = new Script(source);
  setFlagsFromString('--lazy');
  return script.createCachedData();
}

/**
 * The script and its compiled form. The first line names the latter by a hash, so the two can never be mismatched.
 * @param {string} code
 */
function filesFor(code) {
  const cache = `main-${createHash('sha256').update(code).digest('hex').slice(0, 12)}.cache`;
  // A precompiled script cannot import, so bin/wcf.js does that for it.
  const body = code.replace(/\bimport\(/g, 'importModule(');
  const source = `// ${cache}\n(require, moduleUrl, importModule) => {\n'use strict';\n${body}\nreturn command;\n}\n`;
  return [
    { path: join(root, 'dist', 'cli', cache), contents: compile(source) },
    { path: join(root, 'dist', 'cli', 'main.cjs'), contents: Buffer.from(source) },
  ];
}

/** Returns the files to write, their sources, and the sources of all else that is imported on demand, for the main build. */
export async function bundleCommand() {
  /** @type {Set<string>} */
  const onDemand = new Set();
  /** @param {import('esbuild').OnResolveArgs} request */
  const leaveOut = ({ path, kind, resolveDir }) => {
    if (kind !== 'dynamic-import' || quickCommands.includes(path)) return undefined;
    const source = relative(root, join(resolveDir, path)).replaceAll(sep, '/');
    onDemand.add(source);
    return { external: true, path: source.replace(/^shared(.*)ts$/, '..$1js') };
  };
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: ['shared/cli/main.ts'],
    bundle: true,
    write: false,
    metafile: true,
    logLevel: 'silent',
    platform: 'node',
    target: 'node20.19',
    format: 'iife',
    minifyWhitespace: true,
    lineLimit: 120,
    globalName: 'command',
    define: { 'import.meta.url': 'moduleUrl' },
    plugins: [{ name: 'leave-out', setup: ({ onResolve }) => onResolve({ filter: /\.ts$/ }, leaveOut) }],
  });
  const code = outputFiles.map(({ text }) => text).join('');
  return {
    files: filesFor(code.replaceAll(String.raw`\p{P}\p{S}`, commonPunctuation)),
    inputs: Object.keys(metafile.inputs),
    onDemand,
  };
}
