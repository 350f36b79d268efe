import { mkdtempSync, realpathSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder outside the checkout, with a space in its path, that goes when the test ends. */
export function scratchFolder() {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'wcf test ')));
  // On Windows a database that libsql still holds cannot be removed, which is no fault of the test.
  onTestFinished(() => rm(folder, { recursive: true, force: true }).catch(() => {}));
  return folder;
}
