// Builds dist/, which mirrors shared/: the command, the library, `*.entry.ts` for child processes, `*.browser.ts`
// for pages, and type declarations under dist/types.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { bundleCommand } from './bundle-command.js';
import { filesUnder, quickStampFile, root, sourceStamp, stampFile } from './stamp.cjs';

const library = ['runtime', 'testing', 'tools', 'tools/site'].map((part) => `shared/${part}/index.ts`);

/** @satisfies {import('esbuild').BuildOptions} */
const common = {
  absWorkingDir: root,
  outbase: 'shared',
  outdir: 'dist',
  bundle: true,
  write: false,
  logLevel: 'silent',
  loader: { '.css': 'text', '.html': 'text' },
};

/**
 * esbuild renames a class that refers to itself, so a learner would see `_Decimal` printed. This undoes that. Its own
 * remedy, `keepNames`, redefines the name of every closure as it is made, which slows each call of a service.
 * @param {import('esbuild').OutputFile} file
 */
function withClassNames({ path, text }) {
  const renamed = new Set(Array.from(text.matchAll(/\bvar (\w+) = class _\1\b/g), ([, name]) => name));
  const restored = text.replace(/\b_(\w+)/g, (whole, name) => (renamed.has(name) ? name : whole));
  return { path, contents: Buffer.from(restored) };
}

/**
 * The first `import` of a CommonJS package makes Node compile a parser for its exports, which takes as long as loading the
 * whole runtime, in every run of a learner's code. So the two that the runtime always needs are built in.
 * @type {import('esbuild').Plugin}
 */
const builtInPackages = {
  name: 'built-in-packages',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^(saxes|xmlchars|fastest-levenshtein)(\/|$)/ }, ({ path, importer }) => ({
      path: createRequire(importer).resolve(path),
    })),
};

/**
 * One build with shared chunks, so the commands, their child processes and the library hold one copy of the runtime.
 * @param {string[]} sources
 * @param {Awaited<ReturnType<typeof bundleCommand>>} command
 */
async function bundleForNode(sources, command) {
  const { outputFiles } = await build({
    ...common,
    entryPoints: [...command.onDemand, ...library, ...sources.filter((file) => file.endsWith('.entry.ts'))],
    platform: 'node',
    target: 'node20.19',
    format: 'esm',
    splitting: true,
    chunkNames: 'chunks/[name]-[hash]',
    packages: 'external',
    plugins: [builtInPackages],
  });
  return [...outputFiles.map(withClassNames), ...command.files];
}

/** @param {string[]} sources */
async function bundleForBrowsers(sources) {
  const entryPoints = sources.filter((file) => file.endsWith('.browser.ts'));
  const { outputFiles } = await build({ ...common, entryPoints, platform: 'browser', target: 'es2022' });
  return outputFiles;
}

/** What the declarations rest on, which another project's tsconfig.json need not name. */
const typeReferences = '/// <reference types="node" />\n/// <reference lib="esnext.disposable" />\n';

/** @param {string} file */
function declaration(file) {
  const source = file.replace('dist/.types/out', 'shared').replace(/\.d\.ts$/, '.ts');
  const text = (library.includes(source) ? typeReferences : '') + readFileSync(join(root, file), 'utf8');
  return { path: join(root, file.replace('.types/out', 'types')), contents: Buffer.from(text) };
}

async function declareTypes() {
  const scratch = join(root, 'dist', '.types');
  const compilerOptions = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  const project = {
    extends: '../../tsconfig.json',
    compilerOptions: { ...compilerOptions, rootDir: '../../shared', outDir: 'out' },
    include: [],
    files: library.map((file) => `../../${file}`),
  };
  rmSync(scratch, { recursive: true, force: true });
  publish({ path: join(scratch, 'tsconfig.json'), contents: Buffer.from(JSON.stringify(project)) });
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin', 'tsc');
  try {
    await promisify(execFile)(process.execPath, [tsc, '-p', scratch]);
    return filesUnder('dist/.types/out').map(declaration);
  } catch (error) {
    const { stdout, message } = /** @type {Error & { stdout?: string }} */ (error);
    throw new Error(`The runtime's type declarations could not be written.\n${stdout || message}`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/**
 * Replaces a file in one step, as a tutor that is already running may be reading it.
 * @param {{ path: string, contents: Uint8Array }} file
 */
function publish({ path, contents }) {
  if (existsSync(path) && readFileSync(path).equals(contents)) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.new`, contents);
  renameSync(`${path}.new`, path);
}

/** Builds everything. Files of earlier builds stay, for tutors that still run on them, unless `prune` is set. */
export async function bundle({ prune = false } = {}) {
  const stamp = sourceStamp();
  const sources = filesUnder('shared');
  const command = await bundleCommand();
  const files = (
    await Promise.all([bundleForNode(sources, command), bundleForBrowsers(sources), declareTypes()])
  ).flat();
  files.forEach(publish);
  publish({ path: stampFile, contents: Buffer.from(stamp) });
  const isQuickInput = (/** @type {string} */ line) =>
    !line.startsWith('shared/') || command.inputs.some((file) => line.startsWith(`${file} `));
  publish({ path: quickStampFile, contents: Buffer.from(stamp.split('\n').filter(isQuickInput).join('\n')) });
  if (!prune) return;
  const current = new Set(files.map(({ path }) => relative(root, path)));
  for (const file of filesUnder('dist')) if (!current.has(join(file))) rmSync(join(root, file));
}
