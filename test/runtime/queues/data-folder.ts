import { onTestFinished, vi } from 'vitest';
import { scratchFolder } from '../../scratch-folder.ts';

/** Gives the current test a data directory of its own. */
export function useDataFolder(): void {
  vi.stubEnv('WCF_DATA_DIR', scratchFolder());
  onTestFinished(() => void vi.unstubAllEnvs());
}
