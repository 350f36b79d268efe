import { isAbsolute, relative, sep } from 'node:path';
import { isWithin } from '../tools/paths.ts';

/**
 * A command as this user must type it: `command('hint')` may be `wcf hint` or `npm start -s -- hint`.
 * The command line keeps the first words in `WCF_COMMAND`, so child processes know them too.
 */
export function command(args = ''): string {
  const start = process.env.WCF_COMMAND ?? 'wcf';
  return args ? `${start} ${args}` : start.replace(/ -s --$/, '');
}

/** Rewrites each `wcf …` that stands in backticks or begins a line. Doing it twice changes nothing more. */
export function asTyped(text: string): string {
  return text
    .replace(/(?<=`|^ *(?:\$ )?)wcf (?=[a-z]|--help)/gm, () => command(' ').slice(0, -1))
    .replace(/(?<=`)wcf(?=`)|(?<=^ *(?:\$ )?)wcf(?= *$| +#)/gm, () => command());
}

/** An argument that a shell passes on unchanged. */
export function quoted(argument: string): string {
  if (process.platform === 'win32') return /^[\w.:/\\-]+$/.test(argument) ? argument : `"${argument}"`;
  if (/^[\p{L}\d_.:/@+-]+$/u.test(argument)) return argument;
  return /["$`\\!]/.test(argument) ? `'${argument.replaceAll("'", `'\\''`)}'` : `"${argument}"`;
}

/** A path as it is best shown: relative when it lies under the current folder or is shorter that way. */
export function shownPath(path: string, cwd: string = process.cwd()): string {
  const way = relative(cwd, path);
  const isNear =
    isWithin(cwd, path) || (!isAbsolute(way) && way.length < path.length && way.split(`..${sep}`).length < 4);
  return isNear ? way || '.' : path;
}
