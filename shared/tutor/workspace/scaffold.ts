import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isWithin, nameIn } from '../../tools/paths.ts';
import { packageRoot } from '../installation.ts';
import { learnerCompilerOptions } from '../learner-packages.ts';
import { readTextIfPresent } from '../text-file.ts';
import { writeAtomically } from './files.ts';

/** How a workspace, or an instructor's own course, is tied to the installation. */
export interface Ties {
  /** The hidden folder that holds the tutor's files. */
  readonly folder: string;
  /** The course that `npm start` runs. */
  readonly course: string;
  /** Additions to the editor's tsconfig.json. */
  readonly paths?: Readonly<Record<string, string[]>>;
  readonly rootDirs?: readonly string[];
}

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** The command that `npm start` runs where the tutor's files are in this folder. */
export const startScript = (folder: string): string => `node ${folder}/wcf.mjs`;

/** Written once; after that they are the user's. */
function usersFiles({ folder }: Ties): Record<string, string> {
  const start = startScript(folder);
  return {
    'package.json': json({ private: true, type: 'module', scripts: { start, check: `${start} check` } }),
    '.npmrc': 'update-notifier=false\n',
    'tsconfig.json': json({ extends: `./${folder}/tsconfig.json`, include: ['**/*.ts'] }),
  };
}

function launcher(root: string, { folder, course }: Ties): string {
  const bin = join(packageRoot, 'bin', 'wcf.js');
  if (course === packageRoot) return `import ${JSON.stringify(pathToFileURL(bin))};\n`;
  // A relative way survives a move of the whole course.
  const way = isWithin(course, root) ? nameIn(join(root, folder), course) : pathToFileURL(course);
  return [
    "import { createRequire } from 'node:module';",
    "import { fileURLToPath } from 'node:url';",
    `process.env.WCF_COURSE ||= fileURLToPath(new URL(${JSON.stringify(way)}, import.meta.url));`,
    `createRequire(import.meta.url)(${JSON.stringify(bin)});\n`,
  ].join('\n');
}

/** These point into the installation, so they are rewritten when it or their folder has moved. */
function tutorsFiles(root: string, ties: Ties): Record<string, string> {
  const compilerOptions = { ...learnerCompilerOptions(ties.paths), rootDirs: ties.rootDirs };
  return { 'tsconfig.json': json({ compilerOptions }), 'wcf.mjs': launcher(root, ties) };
}

/** Gives a folder types for an editor, and `npm start`. */
export function scaffold(root: string, ties: Ties): void {
  for (const [name, text] of Object.entries(tutorsFiles(root, ties))) {
    const path = join(root, ties.folder, name);
    if (readTextIfPresent(path) !== text) writeAtomically(path, text);
  }
  for (const [name, text] of Object.entries(usersFiles(ties))) {
    if (!existsSync(join(root, name))) writeAtomically(join(root, name), text);
  }
}
