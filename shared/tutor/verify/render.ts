import chalk from 'chalk';
import { shownPath } from '../as-typed.ts';
import { wrapMessage } from '../screens/layout.ts';
import type { Finding } from './finding.ts';
import type { Proof } from './verify.ts';

const indent = (text: string, by: number): string => text.replace(/^(?=.)/gm, ' '.repeat(by));

function renderFinding({ file, line, problem, fix, detail }: Finding, width: number): string {
  return [
    indent(chalk.cyan(shownPath(file) + (line ? `:${line}` : '')), 2),
    indent(wrapMessage(problem, width - 4).join('\n'), 4),
    ...(detail ? [indent(detail, 6)] : []),
    indent(wrapMessage(`Fix: ${fix}`, width - 4).join('\n'), 4),
  ].join('\n');
}

/** One line for what was proven, then each finding with its fix. */
export function renderProof({ type, id, findings }: Proof, width: number): string {
  const mark = findings.length === 0 ? chalk.green('✓') : chalk.red('✗');
  const title = type === 'chapter' ? chalk.bold(`chapter ${id}`) : `${type} ${id}`;
  return [`${mark} ${title}`, ...findings.map((finding) => renderFinding(finding, width))].join('\n');
}
