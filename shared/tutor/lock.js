// Plain JavaScript, because the launcher needs it before anything is built.
import { closeSync, mkdirSync, openSync, readFileSync, rmSync, statSync, writeSync } from 'node:fs';
import { dirname } from 'node:path';

/**
 * @param {unknown} error
 * @param {string} code
 */
function hasCode(error, code) {
  return error instanceof Error && 'code' in error && error.code === code;
}

/** @param {number} pid */
function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return hasCode(error, 'EPERM');
  }
}

/**
 * A lock is abandoned when its holder has died, never got to sign it, or has had it for too long.
 * @param {string} path
 * @param {number} maxAge
 */
function isAbandoned(path, maxAge) {
  try {
    const holder = readFileSync(path, 'utf8');
    const age = Math.abs(Date.now() - statSync(path).mtimeMs);
    const gone = Number(holder) > 0 ? !isRunning(Number(holder)) : age > 2000;
    // A holder may have finished and left between the two reads, and the lock be another's by now.
    return (gone || age > maxAge) && readFileSync(path, 'utf8') === holder;
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return false;
    throw error;
  }
}

/** @param {string} path */
function tryToTake(path) {
  let file;
  try {
    file = openSync(path, 'wx');
    writeSync(file, String(process.pid));
    return true;
  } catch (error) {
    if (hasCode(error, 'EEXIST')) return false;
    if (file !== undefined) rmSync(path, { force: true });
    throw error;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/**
 * Blocks until this process alone holds the lock file at `path`.
 * @param {string} path
 * @param {number} maxAge A lock older than this, in milliseconds, is taken over, as is one whose holder was killed.
 * @returns {() => void} Releases the lock.
 */
export function lock(path, maxAge) {
  mkdirSync(dirname(path), { recursive: true });
  while (!tryToTake(path)) {
    if (isAbandoned(path, maxAge)) rmSync(path, { force: true });
    else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  }
  return () => rmSync(path, { force: true });
}
