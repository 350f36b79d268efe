import { constants, copyFileSync, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';

/** The folder in which the tutor keeps its own files. Its presence makes a folder a workspace. */
export const stateFolder = '.wcf';

/** Writes all of a file or none of it, even if the process is killed or the disk fills. */
export function writeAtomically(path: string, content: string | Uint8Array, { flush = false } = {}): void {
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}.tmp`);
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(draft, content, { flush });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Copies files of a workspace into a new dated folder, under the same relative paths, and returns that folder. */
export function backUp(root: string, paths: readonly string[]): string {
  const dated = join(root, stateFolder, 'backups', new Date().toISOString().slice(0, 19).replaceAll(':', '-'));
  let folder = dated;
  for (let attempt = 2; existsSync(folder); attempt++) folder = `${dated}-${attempt}`;
  for (const path of paths) {
    const copy = join(folder, relative(root, path));
    mkdirSync(dirname(copy), { recursive: true });
    copyFileSync(path, copy, constants.COPYFILE_EXCL);
  }
  return folder;
}
