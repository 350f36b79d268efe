// A program that uses a workspace as a tutor does, for tests that kill it, race it or fill its disk.
import { rmSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf } from '../../shared/runtime/errors.ts';
import { loadCourse, resolveName } from '../../shared/tutor/catalog/index.ts';
import { readText } from '../../shared/tutor/text-file.ts';
import { Workspace } from '../../shared/tutor/workspace/index.ts';

const [job, courseRoot, root, name] = process.argv.slice(2);
const hello = resolveName(loadCourse(courseRoot), 'say-hello', 'exercise');
const warnings: string[] = [];
const workspace = new Workspace(root, (warning) => warnings.push(warning));
const mine = join(workspace.dirOf(hello), 'words.ts');
const pass = (id: string) => workspace.recordResult({ ...hello, id }, { status: 'passed', score: 1 });

function failureOf(action: () => unknown): string | undefined {
  try {
    action();
  } catch (error) {
    return codeOf(error);
  }
}

const jobs = {
  /** Edits, resets and saves progress without a pause. It prints each number once that edit and result are stored. */
  churn() {
    workspace.prepare(hello);
    for (let count = 0; ; count++) {
      writeFileSync(mine, `// edit ${name}-${count}`);
      pass(`${name}-${count}`);
      writeSync(1, `${count}\n`);
      workspace.reset(hello);
    }
  },

  race() {
    process.stdin.once('data', () => {
      for (let count = 0; count < 40; count++) pass(`${name}-${count}`);
    });
    console.log('ready');
  },

  fillTheDisk() {
    workspace.prepare(hello);
    writeFileSync(mine, '// my work');
    pass('before');
    const filler = join(root, 'filler');
    const filling = failureOf(() => writeFileSync(filler, Buffer.alloc(2 ** 21)));
    const reset = failureOf(() => workspace.reset(hello));
    pass('during');
    const saved = () => Object.keys(new Workspace(root).progress.exercises);
    const whileFull = { filling, reset, warnings, code: readText(mine), saved: saved() };
    rmSync(filler);
    pass('after');
    const backup = readText(join(workspace.reset(hello), 'words.ts'));
    console.log(JSON.stringify({ whileFull, backup, saved: saved() }));
  },
};
jobs[job]();
