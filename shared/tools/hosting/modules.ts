import { readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, extname, isAbsolute, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { BuildFailure, Message, OnLoadResult, OnResolveArgs, OnResolveResult, Plugin, PluginBuild } from 'esbuild';
import { decodeText } from '../../runtime/encoding/plain-text.ts';
import { asError } from '../../runtime/errors.ts';
import * as runtime from '../../runtime/index.ts';
import { COMPILING, quoteAdvice } from './compiling.ts';

// Node keeps a module for ever once it has imported it. A user's modules are therefore compiled into one function,
// which can be compiled afresh after an edit, and which is handed this process's copy of the runtime.

export type Exports = Readonly<Record<string, unknown>>;

/** Modules as they were when they were compiled. They share what they import, and each runs on its first `load`. */
export interface Modules {
  load(file: string): Promise<Exports>;
  /** Every file that went into them. */
  readonly files: readonly string[];
}

export const SOURCE_FILE = /(?<!\.d)\.[cm]?[jt]s$/;

interface Compilation {
  readonly folder: string;
  readonly importsWithin: string | undefined;
  readonly files: Set<string>;
  /** Why each file that does not compile does not. Loading one throws that, and the other modules still work. */
  readonly broken: Map<string, string>;
  readonly packages: Map<string, object>;
}

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;
const PACKAGE = 'package';

/** Compiles TypeScript or JavaScript files, and the files that they import. Messages name files from `folder`. */
export async function compileModules(
  entries: readonly string[],
  folder: string,
  importsWithin?: string,
): Promise<Modules> {
  const compilation: Compilation = { folder, importsWithin, files: new Set(), broken: new Map(), packages: new Map() };
  const run = new AsyncFunction(
    '$loaders',
    '$packages',
    'require',
    `'use strict';${await bundle(entries, compilation)}`,
  );
  const loaders: (() => Promise<Exports>)[] = [];
  await run(loaders, compilation.packages, createRequire(resolve(folder, 'index.js')));
  const start = async (file: string): Promise<Exports> => {
    try {
      return (await loaders[entries.indexOf(file)]?.()) ?? {};
    } catch (cause) {
      const error = asError(cause);
      if ([...compilation.broken.values()].includes(error.message)) throw error;
      throw new Error(`Loading ${relative(folder, file)} failed with ${error}`, { cause });
    }
  };
  const loaded = new Map<string, Promise<Exports>>();
  return {
    files: [...compilation.files],
    load(file) {
      const exports = loaded.get(file) ?? start(file);
      loaded.set(file, exports);
      return exports;
    },
  };
}

async function bundle(entries: readonly string[], compilation: Compilation): Promise<string> {
  const { build } = await import('esbuild');
  const { folder, broken } = compilation;
  const contents = entries.map((file) => `$loaders.push(() => import(${JSON.stringify(file)}));`).join('\n');
  try {
    const { outputFiles } = await build({
      ...COMPILING,
      stdin: { contents, resolveDir: folder },
      absWorkingDir: folder,
      bundle: true,
      write: false,
      format: 'esm',
      platform: 'node',
      sourcemap: false,
      tsconfigRaw: '{}',
      logLevel: 'silent',
      plugins: [plugin(compilation)],
    });
    return outputFiles[0]?.text ?? '';
  } catch (error) {
    const known = broken.size;
    for (const message of (error as Partial<BuildFailure>).errors ?? []) {
      const file = resolve(folder, message.location?.file ?? '');
      if (compilation.files.has(file) && !broken.has(file)) broken.set(file, describe(message, file, folder));
    }
    if (broken.size === known) throw error;
    return bundle(entries, compilation);
  }
}

function describe({ text, location }: Message, file: string, folder: string): string {
  const reason = text.replace(/ in "package:([^"]*)"/, ' in "$1"').replace(/\.$/, '');
  return `${relative(folder, file)}, line ${location?.line ?? 1}: ${reason}.${quoteAdvice(text)}`;
}

function plugin(compilation: Compilation): Plugin {
  return {
    name: 'service-modules',
    setup(build) {
      build.onResolve({ filter: /^[^.#]/ }, (request) => resolvePackage(request, build, compilation));
      build.onLoad({ filter: /./, namespace: PACKAGE }, ({ path }) =>
        reexport(path, compilation.packages.get(path) ?? {}),
      );
      build.onLoad({ filter: /./, namespace: 'file' }, ({ path }) => loadFile(path, compilation));
    },
  };
}

/** Node loads packages itself, once: from the user's node_modules, or else from ours. */
async function resolvePackage(
  request: OnResolveArgs,
  build: PluginBuild,
  { packages }: Compilation,
): Promise<OnResolveResult | undefined> {
  const { path, kind, resolveDir, pluginData } = request;
  if (isAbsolute(path) || pluginData === PACKAGE) return undefined;
  if (path === 'wcf-workshop') {
    packages.set(path, runtime);
    return { path, namespace: PACKAGE };
  }
  // These two look for the package only when they run, so that it may be an optional one.
  if (kind === 'require-call' || (kind === 'dynamic-import' && isBuiltin(path))) return { path, external: true };
  const find = async (from: string): Promise<string> =>
    (await build.resolve(path, { kind, resolveDir: from, pluginData: PACKAGE })).path;
  const found = isBuiltin(path)
    ? path
    : (await find(resolveDir)) || (await find(dirname(fileURLToPath(import.meta.url))));
  if (!found && kind === 'dynamic-import') return { path, external: true };
  if (!found)
    return { errors: [{ text: `The package '${path}' is not installed. Install it in this folder with npm` }] };
  try {
    packages.set(found, await import(isBuiltin(path) ? path : pathToFileURL(found).href));
    return { path: found, namespace: PACKAGE };
  } catch (error) {
    return { errors: [{ text: `The package '${path}' failed to load: ${asError(error).message}` }] };
  }
}

function reexport(path: string, exports: object): OnLoadResult {
  const lines = Object.keys(exports).map((name, index) => {
    const key = JSON.stringify(name);
    return `const $${index} = /* @__PURE__ */ get(${key}); export { $${index} as ${key} };`;
  });
  return { contents: [`const get = (name) => $packages.get(${JSON.stringify(path)})[name];`, ...lines].join('\n') };
}

function loadFile(path: string, { files, broken, importsWithin }: Compilation): OnLoadResult | undefined {
  files.add(path);
  const isOutside = importsWithin !== undefined && !path.startsWith(importsWithin + sep);
  const reason = isOutside ? `${path} is outside the folder, and importing it is not allowed here.` : broken.get(path);
  // As CommonJS it may seem to export any name, so the files that import it still compile.
  if (reason)
    return { contents: `module.exports = {}; throw new SyntaxError(${JSON.stringify(reason)});`, loader: 'js' };
  if (!SOURCE_FILE.test(path)) return undefined;
  const source = decodeText(readFileSync(path)).replace(/^#!.*/, '');
  return { contents: withOwnPlace(source, path), loader: extname(path).endsWith('ts') ? 'ts' : 'js' };
}

/** Compiled together, the modules would lose where each one is. The line numbers stay as they are. */
function withOwnPlace(source: string, path: string): string {
  const meta = { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) };
  const isCommonJs = /\b(module\.exports|exports\.\w+)\s*=/.test(source);
  const place = isCommonJs
    ? `var __filename = ${JSON.stringify(meta.filename)}, __dirname = ${JSON.stringify(meta.dirname)};`
    : `const $importMeta = ${JSON.stringify(meta)};`;
  return place + source.replace(/\bimport\.meta\b(?=\s*[.,;)])/g, '$importMeta');
}
