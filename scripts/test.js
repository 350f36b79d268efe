// `npm test [-- FILTER]` and its kin: node scripts/test.js PROJECT [VITEST ARGUMENTS]
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { getReady } from './ready.js';
import { root } from './stamp.cjs';

await getReady({ forTests: true });

const [project = 'unit', ...rest] = process.argv.slice(2);
const projects = (project === 'unit' ? ['runtime', 'unit'] : [project]).map((name) => `--project=${name}`);
const vitest = join(root, 'node_modules', 'vitest', 'vitest.mjs');
const { status } = spawnSync(process.execPath, [vitest, 'run', ...projects, ...rest], {
  cwd: root,
  stdio: 'inherit',
  // These tests stay on loopback and start Node hundreds of times, and extra certificates slow each start.
  env: ['unit', 'stress'].includes(project) ? { ...process.env, NODE_EXTRA_CA_CERTS: undefined } : process.env,
});

if (project === 'unit')
  console.log('These tests prove the course itself, not your work. To check yours: npm run check');
process.exitCode = status ?? 1;
