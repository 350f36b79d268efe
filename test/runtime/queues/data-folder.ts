import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';

/** Gives the current test a data directory of its own. */
export function useDataFolder(): void {
  const folder = mkdtempSync(join(tmpdir(), 'wcf queues '));
  vi.stubEnv('WCF_DATA_DIR', folder);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    try {
      rmSync(folder, { recursive: true });
    } catch {
      // Windows keeps the file until libsql's statements have been collected as garbage.
    }
  });
}
