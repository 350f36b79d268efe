import chalk from 'chalk';
import { isDone, type Step, stepsOf } from '../steps.ts';
import { type Content, textWidth } from './frame.ts';
import { chapterLine, exerciseLine, idWidthOf, quizLine } from './outline.ts';
import type { State } from './state.ts';

/** Every lesson, exercise and quiz, with a cursor on the step of that index. */
export function listScreen({ course, progress, size }: State, cursor: number): Content {
  const width = textWidth(size);
  const idWidth = idWidthOf(course);
  const lineOf = (step: Step): string => {
    if (step.exercise) return exerciseLine(step.exercise, progress, idWidth, width - 2);
    if (step.type === 'quiz') return quizLine(step.chapter, progress, width - 2);
    return `${isDone(step, progress) ? chalk.green('✓') : ' '} Lesson`;
  };
  const body: string[] = [];
  let focus = 0;
  for (const [index, step] of stepsOf(course).entries()) {
    if (step.type === 'lesson') body.push('', chapterLine(step.chapter, progress, width));
    if (index === cursor) focus = body.length;
    body.push(index === cursor ? `${chalk.cyan.bold('→')} ${chalk.bold(lineOf(step))}` : `  ${lineOf(step)}`);
  }
  return {
    title: 'The course',
    facts: '✓ done  • begun',
    body,
    focus,
    nextStep: 'Choose with ↑ and ↓, and press Enter.',
  };
}
