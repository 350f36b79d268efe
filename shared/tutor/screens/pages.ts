// Texts that both a command and the interactive course show.
import { extname, join } from 'node:path';
import { type Exercise, type Hint, readWhy, solutionFiles } from '../catalog/index.ts';
import { readText } from '../text-file.ts';

/** One hint, as Markdown. */
export function hintPage(hint: Hint, index: number, total: number): string {
  return `## Hint ${index + 1} of ${total}: ${hint.title}\n\n${hint.text}`;
}

/** The finished files and the reasons for them, as Markdown. */
export function solutionPage(exercise: Exercise): string {
  const files = solutionFiles(exercise).map((file) => {
    const code = readText(join(exercise.solutionDir, file)).trimEnd();
    return `~~~~~${extname(file).slice(1) || 'plain'} from=${file}\n${code}\n~~~~~`;
  });
  const why = readWhy(exercise);
  return [...files, ...(why ? [why.startsWith('#') ? why : `## Why\n\n${why}`] : [])].join('\n\n');
}
