import chalk from 'chalk';
import { command } from '../tutor/as-typed.ts';
import { commands } from './commands.ts';

/** `wcf --help`: one line for each command, and as little else as can be, so that it fits on one screen. */
export function overview(): string {
  const usageWidth = Math.max(...commands.map(({ usage }) => usage.length));
  return [
    `Usage: ${command('[command]')}   (alone, it resumes the course)`,
    ...commands.map(({ usage, summary }) => `  ${chalk.cyan(usage.padEnd(usageWidth))}  ${summary}`),
    'Every command takes --workspace <dir>, --json, --yes and --help.\n',
  ].join('\n');
}
