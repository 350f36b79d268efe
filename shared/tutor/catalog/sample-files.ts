import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../folders.ts';
import type { Sample } from './model.ts';

/** A path to another sample, as in '../../06-sessions/awards/contract.ts'. It captures the folder and the file. */
const borrowed = /'(\.\.\/\.\.\/\d+-[\w-]+\/[\w-]+)\/([\w.-]+)'/g;
/** A path to a file in the same folder: an import, or a file that is read through `import.meta.url`. */
const neighbour = /(?:'\.\/|new URL\(')([\w.-]+)'/g;
const onlyReExport = /^(?:\/\/.*\s+)*export \* from '(\.\.\/[^']+)\/([\w.-]+)';\s*$/;

/**
 * A sample's files by name, as one folder that needs no other. What it imports from another sample is put beside its
 * own files, and a file that only re-exports its namesake there is replaced by that.
 */
export function sampleFiles({ dir }: Sample): Map<string, Buffer> {
  const files = new Map<string, Buffer>();
  const add = (folder: string, file: string): void => {
    if (files.has(file) || !existsSync(join(folder, file))) return;
    const bytes = readFileSync(join(folder, file));
    const text = file.endsWith('.ts') ? bytes.toString() : '';
    const [, lender = '', namesake] = onlyReExport.exec(text) ?? [];
    if (namesake === file) {
      add(join(folder, lender), file);
      return;
    }
    files.set(file, text ? Buffer.from(text.replace(borrowed, "'./$2'")) : bytes);
    for (const [, other = '', name = ''] of text.matchAll(borrowed)) add(join(folder, other), name);
    if (folder !== dir) for (const [, name = ''] of text.matchAll(neighbour)) add(folder, name);
  };
  for (const file of listFiles(dir)) add(dir, file);
  return files;
}

/** The samples' folders, with those of all the samples that they import from. */
export function withLenders(samples: readonly Sample[]): string[] {
  const folders = new Set(samples.map(({ dir }) => dir));
  for (const folder of folders) {
    for (const file of listFiles(folder).filter((name) => name.endsWith('.ts'))) {
      const text = readFileSync(join(folder, file), 'utf8');
      for (const [, lender = ''] of text.matchAll(borrowed)) folders.add(join(folder, lender));
    }
  }
  return [...folders];
}
