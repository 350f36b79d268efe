import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';

/** Where databases and queues are kept: the folder named by `WCF_DATA_DIR`, made if need be, or else the current one. */
export function dataDirectory(): string {
  const folder = resolve(process.env.WCF_DATA_DIR ?? '.');
  mkdirSync(folder, { recursive: true });
  return folder;
}
