// Plain JavaScript, because the launcher needs it before anything is built.
import { closeSync, mkdirSync, openSync, readFileSync, rmSync, statSync, writeSync } from 'node:fs';
import { dirname } from 'node:path';

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code === 'EPERM';
  }
}

/** A lock is abandoned when its holder has died, never got to sign it, or has had it for too long. */
function isAbandoned(path, maxAge) {
  try {
    const holder = readFileSync(path, 'utf8');
    const age = Math.abs(Date.now() - statSync(path).mtimeMs);
    const gone = Number(holder) > 0 ? !isRunning(Number(holder)) : age > 2000;
    // A holder may have finished and left between the two reads, and the lock be another's by now.
    return (gone || age > maxAge) && readFileSync(path, 'utf8') === holder;
  } catch (error) {
    if (error.code === 'ENOENT') return false;
    throw error;
  }
}

function tryToTake(path) {
  let file;
  try {
    file = openSync(path, 'wx');
    writeSync(file, String(process.pid));
    return true;
  } catch (error) {
    if (error.code === 'EEXIST') return false;
    if (file !== undefined) rmSync(path, { force: true });
    throw error;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

export function lock(path, maxAge) {
  mkdirSync(dirname(path), { recursive: true });
  while (!tryToTake(path)) {
    if (isAbandoned(path, maxAge)) rmSync(path, { force: true });
    else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  }
  return () => rmSync(path, { force: true });
}
