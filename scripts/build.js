// `npm run build`, and what npm runs before it packs the package or installs it from git.
import { installIfNeeded } from './install.js';
import { exclusively } from './ready.js';

await exclusively(async () => {
  installIfNeeded(false);
  const { bundle } = await import('./bundle.js');
  await bundle({ prune: true });
});
