import { appendFileSync, mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ArgumentException, asError } from '../errors.ts';

/** Gives a function that adds a value to the file as one line of JSON, so that no message can forge a line. */
export function logFile(file: string | URL): (entry: object) => void {
  const path = file instanceof URL ? fileURLToPath(file) : resolve(file);
  const append = (text: string): void => appendFileSync(path, text, { mode: 0o600 });
  try {
    mkdirSync(dirname(path), { recursive: true });
    append('');
  } catch (cause) {
    const message = `Messages cannot be logged to ${path} (${asError(cause).message}). Choose another file.`;
    throw new ArgumentException(message, { cause });
  }
  return (entry) => append(`${JSON.stringify(entry)}\n`);
}
