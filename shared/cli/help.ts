import chalk from 'chalk';
import { command } from '../tutor/as-typed.ts';
import { commands } from './commands.ts';

/** `wcf --help`: every command, and as little else as can be, so that it fits on one screen. */
export function overview(): string {
  const described = commands.filter(({ isBrief }) => !isBrief);
  const named = commands.filter(({ isBrief }) => isBrief).map(({ usage }) => chalk.cyan(usage.split(' ')[0]));
  const usageWidth = Math.max(...described.map(({ usage }) => usage.length));
  return [
    `Usage: ${command('[command]')}   (alone, it resumes the course)`,
    ...described.map(({ usage, summary }) => `  ${chalk.cyan(usage.padEnd(usageWidth))}  ${summary}`),
    `To teach a course of your own, also: ${named.join(', ')}.`,
    'Every command takes --workspace <dir>, --json, --yes and --help.\n',
  ].join('\n');
}
