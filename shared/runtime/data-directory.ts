import { resolve } from 'node:path';

/** Where databases and queues are kept: the folder named by `WCF_DATA_DIR`, or else the current one. */
export function dataDirectory(): string {
  return resolve(process.env.WCF_DATA_DIR ?? '.');
}
