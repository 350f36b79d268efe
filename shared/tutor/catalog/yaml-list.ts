import { createRequire } from 'node:module';
import { messageOf } from '../../runtime/errors.ts';
import { readTextIfPresent } from '../text-file.ts';
import { malformed } from './task.ts';

/** One entry of a YAML list. Asking for a field that is missing or misshapen fails with the file and the place. */
export interface Entry {
  text(key: string): string;
  flag(key: string): boolean;
  list(key: string): Entry[];
}

function toEntries(value: unknown, path: string, place: string): Entry[] {
  if (!Array.isArray(value)) throw malformed(path, `${place} must be a list.`);
  return value.map((fields: Record<string, unknown> | null, index): Entry => {
    const here = `entry ${index + 1} of ${place}`;
    return {
      text(key: string): string {
        const text = fields?.[key];
        if (typeof text !== 'string') throw malformed(path, `${here} needs "${key}" as text; try it in quotes.`);
        return text;
      },
      flag: (key) => /^(true|yes)$/i.test(String(fields?.[key])),
      list: (key) => toEntries(fields?.[key], path, `"${key}" in ${here}`),
    };
  });
}

/** Reads a YAML file that holds a list. A missing or empty file is an empty list. */
export function readYamlList(path: string): Entry[] {
  const source = readTextIfPresent(path);
  if (!source?.trim()) return [];
  // Loaded here, as most commands never read YAML and the parser takes as long to load as Node to start.
  const yaml: typeof import('yaml') = createRequire(import.meta.url)('yaml');
  let value: unknown;
  try {
    value = yaml.parse(source, { schema: 'failsafe' });
  } catch (error) {
    throw malformed(path, messageOf(error));
  }
  return toEntries(value ?? [], path, 'the file');
}
