// Builds dist/, which mirrors shared/: the command, the library, `*.entry.ts` for child processes, `*.browser.ts`
// for pages, and type declarations under dist/types.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { filesUnder, root, sourceStamp, stampFile } from './ready.js';

const library = ['runtime', 'testing', 'tools']
  .map((part) => `shared/${part}/index.ts`)
  .filter((file) => existsSync(join(root, file)));

const common = {
  absWorkingDir: root,
  outbase: 'shared',
  outdir: 'dist',
  bundle: true,
  write: false,
  logLevel: 'silent',
  loader: { '.css': 'text', '.html': 'text' },
};

const forNode = { ...common, platform: 'node', target: 'node20.19', format: 'esm' };

/** The commands that must answer at once. */
const quickCommands = /^\.\/(list|lesson|hint)\.ts$/;

/**
 * The command's start and its quick commands as one file, packages included, since Node spends a millisecond or two
 * on each module that it loads. Returns also the sources that it leaves to the main build: all else that is imported
 * on demand, and UserError, which must be one class everywhere.
 */
async function bundleCommand() {
  const leftOut = new Set();
  const leaveOut = ({ path, kind, resolveDir }) => {
    const isLeftOut = kind === 'dynamic-import' ? !quickCommands.test(path) : path.endsWith('/user-error.ts');
    if (!isLeftOut) return undefined;
    const source = relative(root, join(resolveDir, path)).replaceAll(sep, '/');
    leftOut.add(source);
    return { external: true, path: source.replace(/^shared(.*)ts$/, '..$1js') };
  };
  const { outputFiles } = await build({
    ...forNode,
    entryPoints: ['shared/cli/main.ts'],
    minifyWhitespace: true,
    // commander is CommonJS, and requires Node's own modules.
    banner: { js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);" },
    plugins: [{ name: 'leave-out', setup: ({ onResolve }) => onResolve({ filter: /\.ts$/ }, leaveOut) }],
  });
  return { outputFiles, leftOut };
}

/** One build with shared chunks, so the commands, their child processes and the library hold one copy of the runtime. */
async function bundleForNode(sources) {
  const command = await bundleCommand();
  const { outputFiles } = await build({
    ...forNode,
    entryPoints: [...command.leftOut, ...library, ...sources.filter((file) => file.endsWith('.entry.ts'))],
    splitting: true,
    keepNames: true,
    chunkNames: 'chunks/[name]-[hash]',
    packages: 'external',
  });
  return [...outputFiles, ...command.outputFiles];
}

async function bundleForBrowsers(sources) {
  const entryPoints = sources.filter((file) => file.endsWith('.browser.ts'));
  const { outputFiles } = await build({ ...common, entryPoints, platform: 'browser', target: 'es2022' });
  return outputFiles;
}

async function declareTypes() {
  if (library.length === 0) return [];
  const scratch = join(root, 'dist', '.types');
  const compilerOptions = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  const project = {
    extends: '../../tsconfig.json',
    compilerOptions: { ...compilerOptions, rootDir: '../../shared', outDir: 'out' },
    include: [],
    files: library.map((file) => `../../${file}`),
  };
  rmSync(scratch, { recursive: true, force: true });
  publish({ path: join(scratch, 'tsconfig.json'), text: JSON.stringify(project) });
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin', 'tsc');
  try {
    await promisify(execFile)(process.execPath, [tsc, '-p', scratch]);
    return filesUnder('dist/.types/out').map((file) => ({
      path: join(root, file.replace('.types/out', 'types')),
      text: readFileSync(join(root, file), 'utf8'),
    }));
  } catch (error) {
    throw new Error(`The runtime's type declarations could not be written.\n${error.stdout || error.message}`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Replaces a file in one step, as a tutor that is already running may be reading it. */
function publish({ path, text }) {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.new`, text);
  renameSync(`${path}.new`, path);
}

/** Builds everything. Files of earlier builds stay, for tutors that still run on them, unless `prune` is set. */
export async function bundle({ prune = false } = {}) {
  const stamp = sourceStamp();
  const sources = filesUnder('shared');
  const files = (await Promise.all([bundleForNode(sources), bundleForBrowsers(sources), declareTypes()])).flat();
  files.forEach(publish);
  publish({ path: stampFile, text: stamp });
  if (!prune) return;
  const current = new Set(files.map(({ path }) => relative(root, path)));
  for (const file of filesUnder('dist')) if (!current.has(join(file))) rmSync(join(root, file));
}
