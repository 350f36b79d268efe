import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { test } from 'vitest';
import { observeHosts } from '../runtime/index.ts';
import { afterCheck, cleanUp, closeAfterCheck } from './clean-up.ts';
import { CheckFailure, leftOpen } from './failure.ts';
import { dropStaleConnections, openServers } from './network/index.ts';

declare module 'vitest' {
  interface TaskMeta {
    points?: number;
  }
}

/** A new empty folder, which is removed when the current check ends. Modules written there can be imported. */
export function tempFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'wcf-check-'));
  // libsql lets go of a closed database only when its statements are collected, and Windows removes no open file.
  afterCheck(() => rm(folder, { recursive: true, force: true }).catch(() => {}));
  return folder;
}

/** Gives a check data of its own, and leaves no host open for the next one to trip over. */
async function runIsolated(body: () => unknown): Promise<void> {
  const before = openServers();
  const openedSince = () => [...openServers()].filter(([server]) => !before.has(server));
  const hosts: { abort(): unknown }[] = [];
  const stopObserving = observeHosts((host) => hosts.push(host));
  let leaked: string[];
  process.env.WCF_DATA_DIR = tempFolder();
  try {
    await body();
  } finally {
    await cleanUp();
    stopObserving();
    leaked = openedSince().map(([, place]) => place);
    closeAfterCheck(hosts);
    await cleanUp();
    for (const [server] of openedSince()) server.close();
    dropStaleConnections();
    await setImmediate();
  }
  if (leaked.length > 0) throw new CheckFailure(leftOpen(leaked));
}

/** Declares a requirement that earns points. Its name should read as that requirement. */
export function check(name: string, points: number, body: () => unknown): void {
  if (!(points > 0)) throw new RangeError(`The check "${name}" needs points above 0. One without points is a guard.`);
  test(name, { meta: { points } }, () => runIsolated(body));
}

/** Declares something that the starter already does right. It earns nothing, and its failure scores 0. */
export function guard(name: string, body: () => unknown): void {
  test(name, { meta: { points: 0 } }, () => runIsolated(body));
}
