import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packageRoot } from '../installation.ts';
import { learnerTypePaths } from '../learner-packages.ts';
import { readTextIfPresent } from '../text-file.ts';
import { stateFolder, writeAtomically } from './files.ts';

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** The command that a workspace's `npm start` runs. */
export const startScript = `node ${stateFolder}/wcf.mjs`;

/** Written once; after that they are the learner's. */
const learnersFiles = {
  'package.json': json({
    private: true,
    type: 'module',
    scripts: { start: startScript, check: `${startScript} check` },
  }),
  '.npmrc': 'update-notifier=false\n',
  'tsconfig.json': json({ extends: `./${stateFolder}/tsconfig.json`, include: ['**/*.ts'] }),
};

/** These point into the installation, so they are rewritten when it or the workspace has moved. */
function tutorsFiles(): Record<string, string> {
  const nodeTypes = dirname(createRequire(import.meta.url).resolve('@types/node/package.json'));
  const compilerOptions = {
    target: 'es2023',
    lib: ['es2023', 'esnext.disposable'],
    module: 'preserve',
    moduleResolution: 'bundler',
    strict: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
    types: ['node'],
    typeRoots: [dirname(nodeTypes)],
    paths: learnerTypePaths(),
  };
  return {
    'tsconfig.json': json({ compilerOptions }),
    'wcf.mjs': `import ${JSON.stringify(pathToFileURL(join(packageRoot, 'bin', 'wcf.js')))};\n`,
  };
}

/** Gives a folder what a workspace needs: types for an editor, and `npm start`. */
export function scaffold(root: string): void {
  for (const [name, text] of Object.entries(tutorsFiles())) {
    const path = join(root, stateFolder, name);
    if (readTextIfPresent(path) !== text) writeAtomically(path, text);
  }
  for (const [name, text] of Object.entries(learnersFiles)) {
    if (!existsSync(join(root, name))) writeAtomically(join(root, name), text);
  }
}
