import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Site, SiteOptions } from '../tools/site/index.ts';
import { closeAfterCheck } from './clean-up.ts';

/**
 * Serves a folder of `.svc` files until the current check ends. It takes a free port unless given one, and reloads only
 * on `site.reload()`.
 */
export async function startSite(folder: string | URL, options: SiteOptions = {}): Promise<Site> {
  const tools = await import('../tools/site/index.ts');
  const importsWithin = dirname(resolve(folder instanceof URL ? fileURLToPath(folder) : folder));
  return closeAfterCheck(await tools.startSite(folder, { port: 0, watch: false, importsWithin, ...options }));
}
