import chalk from 'chalk';
import type { Question, QuizOption } from '../catalog/index.ts';
import { hang, paragraphs } from './layout.ts';
import { renderMarkdown } from './markdown.ts';

function optionLines(mark: string, option: QuizOption, index: number, width: number): string[] {
  return hang(`${mark} ${chalk.bold(index + 1)}  `, renderMarkdown(option.text, width - 5));
}

/** A question with its numbered options. `cursor` is the index of the one that is pointed at. */
export function askedQuestion({ question, options }: Question, width: number, cursor?: number): string[] {
  const choices = options.flatMap((option, index) =>
    optionLines(index === cursor ? chalk.cyan('→') : ' ', option, index, width),
  );
  return paragraphs(renderMarkdown(question, width), choices);
}

/** A marked question, with every option explained: the chosen one first, then the right one. */
export function markedQuestion({ question, options }: Question, chosen: number, width: number): string[] {
  const right = options.findIndex(({ correct }) => correct);
  const explained = (option: QuizOption, index: number): string[] => {
    const mark = option.correct ? chalk.green('✓') : index === chosen ? chalk.red('✗') : ' ';
    const why = renderMarkdown(option.why, width - 7).map((line) => `     ${chalk.dim('│')} ${line}`);
    return [...optionLines(mark, option, index, width), ...why];
  };
  const rank = (index: number): number => (index === chosen ? 0 : index === right ? 1 : 2);
  const ordered = [...options.entries()].sort(([a], [b]) => rank(a) - rank(b));
  const verdict =
    chosen === right ? chalk.green.bold('Right.') : chalk.red.bold(`Not quite: the answer is ${right + 1}.`);
  return paragraphs(
    renderMarkdown(question, width),
    [verdict],
    ordered.flatMap(([index, option]) => explained(option, index)),
  );
}
