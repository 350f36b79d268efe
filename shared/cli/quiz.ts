import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { type Chapter, type Question, readQuiz } from '../tutor/catalog/index.ts';
import { paragraphs } from '../tutor/screens/layout.ts';
import { askedQuestion, markedQuestion } from '../tutor/screens/question.ts';
import { recordQuiz } from '../tutor/steps.ts';
import { UserError } from '../tutor/user-error.ts';
import type { Context } from './context.ts';

/** What was piped in. A pipe that stays silent is not waited for: an editor's task runner leaves one open. */
async function pipedAnswers(): Promise<string> {
  if (process.stdin.isTTY) return '';
  try {
    await once(process.stdin, 'readable', { signal: AbortSignal.timeout(300) });
    return await text(process.stdin);
  } catch {
    return '';
  } finally {
    process.stdin.destroy();
  }
}

function example(chapter: Chapter, questions: readonly Question[]): string {
  return `\`wcf quiz ${chapter.id} --answers ${questions.map((_, index) => (index % 2) + 1).join(',')}\``;
}

/** The index of each chosen option. `2,1,3`, `2 1 3` and `b a c` all say the same. */
function parseAnswers(typed: string, chapter: Chapter, questions: readonly Question[]): number[] {
  const answers = [...typed.toLowerCase().replace(/[\s,;]/g, '')];
  const advice = `Give one number for each question, such as ${example(chapter, questions)}.`;
  if (answers.length !== questions.length) {
    throw new UserError(`The quiz has ${questions.length} questions, and you gave ${answers.length} answers.`, advice);
  }
  return questions.map(({ options }, index) => {
    const answer = answers[index] ?? '';
    const chosen = /\d/.test(answer) ? Number(answer) - 1 : 'abcdefghi'.indexOf(answer);
    if (!options[chosen]) throw new UserError(`Question ${index + 1} has no option ${answer}.`, advice);
    return chosen;
  });
}

function printQuestions(context: Context, pages: string[][]): void {
  const numbered = pages.map((lines, index) => [`── Question ${index + 1} of ${pages.length}`, ...lines]);
  context.print(`${paragraphs(...numbered).join('\n')}\n`);
}

function ask(context: Context, chapter: Chapter, questions: readonly Question[]): void {
  if (context.json) {
    const asked = questions.map(({ question, options }) => ({ question, options: options.map(({ text }) => text) }));
    context.printJson({ id: chapter.id, questions: asked });
    return;
  }
  printQuestions(
    context,
    questions.map((question) => askedQuestion(question, context.width)),
  );
  context.print(`Answer with one number for each question, such as:\n${example(chapter, questions)}`);
}

function mark(context: Context, chapter: Chapter, questions: readonly Question[], answers: number[]): void {
  const marked = questions.map((question, index) => ({ ...question, answer: (answers[index] ?? 0) + 1 }));
  const correct = marked.filter(({ options, answer }) => options[answer - 1]?.correct).length;
  recordQuiz(chapter, context.workspace, correct, questions.length);
  if (context.json) {
    context.printJson({ id: chapter.id, correct, total: questions.length, questions: marked });
    return;
  }
  printQuestions(
    context,
    marked.map((question) => markedQuestion(question, question.answer - 1, context.width)),
  );
  context.print(`You got ${correct} of ${questions.length} right. \`wcf\` goes on with the course.`);
}

/** `wcf quiz`: one question at a time at a terminal; elsewhere it prints them, and marks the answers it is given. */
export default async function quiz(context: Context, [name]: string[], options: { answers?: string }): Promise<void> {
  const chapter = context.chapter(name);
  const questions = readQuiz(chapter);
  if (questions.length === 0) throw new UserError(`Chapter ${chapter.id} has no quiz.`, '`wcf list` shows the others.');
  if (context.interactive && options.answers === undefined) {
    const { runTutor } = await import('../tutor/loop/index.ts');
    return runTutor(context.course, context.workspace, { type: 'quiz', chapter });
  }
  const typed = options.answers ?? (await pipedAnswers());
  if (typed.trim()) mark(context, chapter, questions, parseAnswers(typed, chapter, questions));
  else ask(context, chapter, questions);
}
