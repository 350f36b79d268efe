import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'vite';
import { isWithin } from '../../tools/paths.ts';
import { loadCourse } from '../catalog/index.ts';
import { isTypeScript } from '../child/compile.ts';
import { checkFileName } from '../child/protocol.ts';
import { readText } from '../text-file.ts';
import { locateWorkspace, Workspace } from '../workspace/index.ts';

/** Makes a check file, run by vitest itself, behave as if it stood in the learner's copy of its exercise. */
export function learnersCopy(): Plugin {
  const workspaceRoot = locateWorkspace();

  function copyFor(checkFile: string | undefined): string | undefined {
    if (!checkFile?.endsWith(checkFileName)) return undefined;
    const exercise = loadCourse().exercises.find((each) => each.checkFile === resolve(checkFile));
    return exercise && new Workspace(workspaceRoot).prepare(exercise);
  }

  return {
    name: 'learners-copy',
    enforce: 'pre',
    resolveId(specifier, importer) {
      const dir = specifier.startsWith('.') && copyFor(importer);
      if (!dir) return undefined;
      const path = join(dir, specifier);
      if (!existsSync(path)) throw new Error(`${path} is missing. Put it back, or reset the exercise.`);
      return path.replaceAll('\\', '/');
    },
    load(id) {
      const dir = copyFor(id);
      if (!dir) return isTypeScript(id) && isWithin(workspaceRoot, id) ? readText(id) : undefined;
      return readText(id).replaceAll('import.meta.url', JSON.stringify(pathToFileURL(join(dir, checkFileName))));
    },
  };
}
