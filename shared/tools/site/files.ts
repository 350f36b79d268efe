import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InvalidOperationException } from '../../runtime/index.ts';
import { SOURCE_FILE } from '../hosting/modules.ts';

const MAX_ENTRIES = 10_000;
const SKIPPED = /^(\..*|node_modules|App_Data)$/i;

/** The `.svc`, config and source files in a site and its sub-folders, as sorted paths from the site with `/` between steps. */
export function siteFiles(folder: string): string[] {
  const files: string[] = [];
  const folders = [''];
  let seen = 0;
  for (const below of folders) {
    for (const entry of readdirSync(join(folder, below), { withFileTypes: true })) {
      if (++seen > MAX_ENTRIES) {
        throw new InvalidOperationException(
          `${folder} holds over 10,000 files, too many for a site. Name the site's own folder.`,
        );
      }
      if (SKIPPED.test(entry.name)) continue;
      if (entry.isDirectory()) folders.push(`${below}${entry.name}/`);
      else if (SOURCE_FILE.test(entry.name) || /\.(svc|config)$/i.test(entry.name)) files.push(below + entry.name);
    }
  }
  return files.sort();
}
