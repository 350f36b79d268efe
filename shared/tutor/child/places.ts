import { fileURLToPath } from 'node:url';
import { isWithin, nameIn } from '../../tools/paths.ts';
import { readTextIfPresent } from '../text-file.ts';
import { checkFileName, type Place } from './protocol.ts';

/** A line of a staged file, given by path or URL. Undefined for the check file and for anything of ours. */
export function placeAt(dir: string, pathOrUrl: string, line: number): Place | undefined {
  const path = pathOrUrl.startsWith('file:') ? fileURLToPath(pathOrUrl) : pathOrUrl;
  const file = nameIn(dir, path);
  if (!isWithin(dir, path) || file === checkFileName) return undefined;
  const code = readTextIfPresent(path)?.split('\n')[line - 1];
  return code === undefined ? undefined : { file, line, code: code.trim().slice(0, 200) };
}

/** The first line of a staged file that passes a test. */
export function findPlace(dir: string, path: string, matches: (line: string) => boolean): Place | undefined {
  const index = readTextIfPresent(path)?.split('\n').findIndex(matches) ?? -1;
  return index < 0 ? undefined : placeAt(dir, path, index + 1);
}

/** The innermost frame of a stack trace that is in the learner's code. */
export function placeInStack(dir: string, stack = ''): Place | undefined {
  for (const [, path = '', line] of stack.matchAll(/^ +at .*?((?:file:\/\/|\b[A-Za-z]:\\|\/).*):(\d+):\d+\)?$/gm)) {
    const place = placeAt(dir, path, Number(line));
    if (place) return place;
  }
  return undefined;
}
