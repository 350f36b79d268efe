import chalk from 'chalk';
import { type Content, textWidth } from './frame.ts';
import { hang, paragraphs } from './layout.ts';
import { renderMarkdown } from './markdown.ts';
import { askedQuestion, markedQuestion } from './question.ts';
import type { QuizPlace, State } from './state.ts';

/** How many answers so far were right. */
export function countCorrect({ questions, answers }: QuizPlace): number {
  return answers.filter((answer, index) => questions[index]?.options[answer]?.correct).length;
}

function resultScreen(place: QuizPlace, width: number): Content {
  const { questions, answers } = place;
  const recap = questions.flatMap(({ question, options }, index) => {
    const mark = options[answers[index] ?? -1]?.correct ? chalk.green('✓ ') : chalk.red('✗ ');
    return hang(mark, renderMarkdown(question.split('\n\n')[0] ?? '', width - 2));
  });
  const result = chalk.bold(`You got ${countCorrect(place)} of ${questions.length} right.`);
  return { title: 'Quiz', body: ['', ...paragraphs([result], recap)], nextStep: 'Press Enter to go on.' };
}

/** A question, then its marking, and after the last one the result. */
export function quizScreen(state: State, place: QuizPlace): Content {
  const { questions, index, cursor, answers } = place;
  const width = textWidth(state.size);
  const question = questions[index];
  if (!question) return resultScreen(place, width);
  const answer = answers[index];
  const head = { title: 'Quiz', facts: `question ${index + 1} of ${questions.length}` };
  if (answer !== undefined) {
    return { ...head, body: ['', ...markedQuestion(question, answer, width)], nextStep: 'Press Enter to go on.' };
  }
  const nextStep = `Press 1 to ${question.options.length}, or choose with ↑ and ↓ and press Enter.`;
  return { ...head, body: ['', ...askedQuestion(question, width, cursor)], nextStep };
}
