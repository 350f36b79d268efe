// Gets a checkout ready to run. It is plain JavaScript without dependencies, as it runs before any are installed,
// and it keeps off standard output, which belongs to the command that follows.
import { join } from 'node:path';
import { isBuilt, root } from './stamp.cjs';

function requireNode() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  throw new Error(
    `This is Node ${process.versions.node}, and the course needs 20.19, or 22.12 or later. Install a newer Node.`,
  );
}

/**
 * Runs a step while no other launcher does. A failure ends the process with its message.
 * @param {() => Promise<void>} step
 */
export async function exclusively(step) {
  try {
    requireNode();
    const { lock } = await import('../shared/tutor/lock.js');
    const unlock = lock(join(root, 'dist', '.lock'), 15 * 60_000);
    await step().finally(unlock);
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exit(2);
  }
}

/** Installs what is missing and redoes a stale build. `forTests` asks for the development packages too. */
export async function getReady({ forTests = false } = {}) {
  if (isBuilt() && !forTests) return;
  await exclusively(async () => {
    (await import('./install.js')).installIfNeeded(forTests);
    if (!isBuilt()) await (await import('./bundle.js')).bundle();
  });
}
