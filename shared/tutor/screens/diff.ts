import { join } from 'node:path';
import chalk from 'chalk';
import { structuredPatch } from 'diff';
import { type Exercise, solutionFiles } from '../catalog/index.ts';
import { readText, readTextIfPresent } from '../text-file.ts';
import { harmless, paragraphs } from './layout.ts';

function coloured(line: string): string {
  if (line.startsWith('-')) return chalk.red(line);
  return line.startsWith('+') ? chalk.green(line) : line;
}

function fileDiff(file: string, mine: string, solution: string): string[] {
  const patch = structuredPatch(file, file, `${mine.trimEnd()}\n`, `${solution.trimEnd()}\n`, '', '', { context: 3 });
  if (patch.hunks.length === 0) return [];
  return [
    chalk.bold(`--- ${file} (yours)`),
    chalk.bold(`+++ ${file} (the solution)`),
    ...patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      chalk.cyan(`@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`),
      ...lines.map((line) => coloured(harmless(line))),
    ]),
  ];
}

/** The learner's files in `dir` against the solution, as a unified diff. */
export function diffPage(exercise: Exercise, dir: string): string {
  const diffs = solutionFiles(exercise).map((file) =>
    fileDiff(file, readTextIfPresent(join(dir, file)) ?? '', readText(join(exercise.solutionDir, file))),
  );
  return paragraphs(...diffs).join('\n') || 'No differences: your files are the same as the solution.';
}
