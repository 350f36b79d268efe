import { createHash } from 'node:crypto';
import { lstatSync, mkdirSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, posix } from 'node:path';
import { isThisMachine, pathKey } from '../channels/addresses.ts';
import { AddressAccessDeniedException, ArgumentException } from '../errors.ts';

/** macOS has the tightest limit on a socket's path. */
const LONGEST_PATH = 103;

/** What a pipe's place depends on. Windows has no user id. */
export interface Machine {
  readonly userId: number | undefined;
  readonly home: string;
  readonly temporaryFolder: string;
}

/** Where the operating system keeps the pipe of an address. Its name is a hash, so any address fits. */
export function pipePath(uri: URL, { userId, home, temporaryFolder }: Machine = thisMachine()): string {
  checkIsLocal(uri);
  const hash = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 24);
  const name = hash(pathKey(uri.pathname));
  if (userId === undefined) return `\\\\.\\pipe\\wcf-${hash(home)}-${name}`;
  const inFolder = (folder: string): string => posix.join(folder, `wcf-pipes-${userId}`, name);
  return inFolder(Buffer.byteLength(inFolder(temporaryFolder)) > LONGEST_PATH ? '/tmp' : temporaryFolder);
}

/** The same, after making sure that only this user can enter the socket's folder. Both sides check it. */
export function privatePipePath(uri: URL): string {
  const path = pipePath(uri);
  const { userId } = thisMachine();
  if (userId === undefined) return path;
  const folder = dirname(path);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const stats = lstatSync(folder);
    if (stats.isDirectory() && stats.uid === userId && (stats.mode & 0o077) === 0) return path;
  } catch (cause) {
    const message = `The folder for pipes, ${folder}, cannot be made. Set TMPDIR to a folder that you can write to.`;
    throw new AddressAccessDeniedException(message, { cause });
  }
  throw new AddressAccessDeniedException(
    `The folder for pipes, ${folder}, is not private to this user. Remove it, or set TMPDIR to a folder of your own.`,
  );
}

function thisMachine(): Machine {
  return { userId: process.getuid?.(), home: homedir(), temporaryFolder: tmpdir() };
}

function checkIsLocal(uri: URL): void {
  const local = `net.pipe://localhost${uri.pathname}`;
  if (uri.port !== '') throw new ArgumentException(`A pipe has no port, so ${uri.href} cannot work. Write ${local}.`);
  if (isThisMachine(uri)) return;
  throw new ArgumentException(
    `A pipe stays on one machine, so ${uri.href} cannot work. Write ${local}, or use netTcpBinding.`,
  );
}
