import { statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isWithin, nameIn } from '../../tools/paths.ts';
import { builtPath } from '../installation.ts';
import { learnerPackages } from '../learner-packages.ts';
import { findPlace } from './places.ts';
import { checkFileName, type Job, type Problem } from './protocol.ts';

const forChecksOnly = new Map([
  ['vitest', 'tutor/child/vitest.entry.ts'],
  ['wcf-workshop/testing', 'testing/index.ts'],
  ['wcf-workshop/tools', 'tools/index.ts'],
]);

/** Where an import leads: to a file, to wherever Node would take it from here or from our package, or nowhere. */
export type Route = { url: string } | { from: 'importer' | 'installation' } | { problem: Problem };

const built = (source: string): Route => ({ url: pathToFileURL(builtPath(source)).href });

/** As in TypeScript, `./contract` and `./contract.js` both find contract.ts. */
function existingFile(path: string): string | undefined {
  const candidates = [path, path.replace(/\.(m?)js$/, '.$1ts'), `${path}.ts`, join(path, 'index.ts')];
  return candidates.find((candidate) => statSync(candidate, { throwIfNoEntry: false })?.isFile());
}

/** Checks may import anything. Learner code may import the runtime, Node's modules and its own folder. */
export function routeImport({ root, dir }: Job, specifier: string, importerUrl = ''): Route {
  if (specifier === 'wcf-workshop') return built('runtime/index.ts');
  if (specifier === 'wcf-workshop/site') return built('tools/site/index.ts');
  if (isBuiltin(specifier)) return { from: 'importer' };
  const importer = importerUrl.startsWith('file:') ? fileURLToPath(importerUrl) : '';
  const isOurs = importer !== '' && !isWithin(root, importer);
  const isCheck = importer === join(dir, checkFileName);
  const special = forChecksOnly.get(specifier);
  if (special && (isOurs || isCheck)) return built(special);
  if (isOurs) return { from: 'importer' };

  const fail = (kind: Problem['kind'], reason: string): Route => {
    const message = `${isCheck ? 'The check' : nameIn(dir, importer)} imports '${specifier}', ${reason}`;
    return { problem: { kind, message, place: findPlace(dir, importer, (line) => line.includes(specifier)) } };
  };
  const rule = "Your code may import wcf-workshop, Node's own modules, and files in its own folder.";
  if (!importer || !/^(\.|\/|file:)/.test(specifier)) {
    if (isCheck || learnerPackages.has(specifier)) return { from: 'installation' };
    return fail('refused-import', `which is not allowed here. ${rule}`);
  }

  const url = new URL(specifier, importerUrl);
  const path = fileURLToPath(url);
  if (/[\\/]solutions[\\/]/.test(specifier) && !isWithin(dir, path)) {
    return fail('refused-import', `which is the course's solution, and importing that is not allowed. ${rule}`);
  }
  const home = isWithin(dir, importer) ? dir : root;
  if (!isCheck && (!isWithin(home, path) || path === join(dir, checkFileName))) {
    return fail('refused-import', `which is outside the exercise's folder. ${rule}`);
  }
  const file = existingFile(path);
  if (!file) return fail('missing-file', 'but there is no such file. Check the name, or create the file.');
  return { url: pathToFileURL(file).href + url.search };
}
