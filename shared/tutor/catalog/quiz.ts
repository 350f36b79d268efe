import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Chapter } from './model.ts';
import { malformed } from './task.ts';
import { readYamlList } from './yaml-list.ts';

export interface QuizOption {
  readonly text: string;
  readonly correct: boolean;
  readonly why: string;
}

/** Its texts are Markdown. Exactly one option is correct. */
export interface Question {
  readonly question: string;
  readonly options: readonly QuizOption[];
}

const quizFile = (chapter: Chapter): string => join(chapter.dir, 'quiz.yaml');

export function hasQuiz(chapter: Chapter): boolean {
  return existsSync(quizFile(chapter));
}

/** A chapter's questions; none when it has no quiz.yaml. */
export function readQuiz(chapter: Chapter): Question[] {
  const path = quizFile(chapter);
  return readYamlList(path).map((entry, index) => {
    const options = entry
      .list('options')
      .map((option) => ({ text: option.text('text'), correct: option.flag('correct'), why: option.text('why') }));
    if (options.filter(({ correct }) => correct).length !== 1) {
      throw malformed(path, `question ${index + 1} must have exactly one option with "correct: true".`);
    }
    return { question: entry.text('question'), options };
  });
}
