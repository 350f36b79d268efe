// Gets a checkout ready to run. It is plain JavaScript without dependencies, as it runs before any are installed,
// and it keeps off standard output, which belongs to the command that follows.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const stampFile = join(root, 'dist', '.stamp');

/** Every file under a folder of the checkout, as a relative path with forward slashes. */
export function filesUnder(folder) {
  return readdirSync(root + folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name.startsWith('.')) return [];
    return entry.isDirectory() ? filesUnder(`${folder}/${entry.name}`) : [`${folder}/${entry.name}`];
  });
}

/** A text that changes whenever anything that goes into the build does. */
export function sourceStamp() {
  const inputs = ['package.json', 'package-lock.json', ...filesUnder('scripts'), ...filesUnder('shared')];
  return inputs.map((file) => `${file} ${statSync(root + file, { throwIfNoEntry: false })?.mtimeMs}`).join('\n');
}

function isBuilt() {
  const needed = [stampFile, join(root, 'dist', 'cli', 'main.js'), join(root, 'node_modules', 'esbuild')];
  return needed.every(existsSync) && readFileSync(stampFile, 'utf8') === sourceStamp();
}

function requireNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  throw new Error(
    `This is Node ${process.versions.node}, and the course needs 20.19, or 22.12 or later. Install a newer Node.`,
  );
}

/** Runs a step while no other launcher does. A failure ends the process with its message. */
export async function exclusively(step) {
  try {
    requireNode();
    const { lock } = await import('../shared/tutor/lock.js');
    const unlock = lock(join(root, 'dist', '.lock'), 15 * 60_000);
    await step().finally(unlock);
  } catch (error) {
    console.error(error.message);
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
