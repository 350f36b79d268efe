// The first screen of the course, and the last.
import { sep } from 'node:path';
import chalk from 'chalk';
import { counted } from '../../runtime/wording.ts';
import { isDone, stepsOf } from '../steps.ts';
import { type Content, textWidth } from './frame.ts';
import { hang, paragraphs, wrap } from './layout.ts';
import { renderMarkdown } from './markdown.ts';
import type { State } from './state.ts';

const picture = [
  '┌────────┐ ───── Add(2, 3) ────→ ┌─────────┐',
  '│ client │                       │ service │',
  '└────────┘ ←──────── 5 ───────── └─────────┘',
];

export function welcomeScreen({ course, size }: State, workspace: string): Content {
  const width = textWidth(size);
  const extent = `${counted(course.chapters.length, 'chapter')} and ${counted(course.exercises.length, 'exercise')}`;
  const words = `You will build services the way WCF does, in TypeScript, and they will speak WCF's real protocols.
There are ${extent}. In each chapter:

1. **Read** a short lesson, and run its sample.
2. **Solve** the exercises in your own editor. Every save is checked here.
3. **Answer** a few questions.`;
  const art =
    width < 50
      ? []
      : hang(
          '   ',
          picture.map((line) => chalk.cyan(line)),
        );
  const where = wrap(`Your files and your progress are kept in the folder ${chalk.bold(workspace + sep)}`, width);
  return {
    title: 'Welcome',
    body: ['', ...paragraphs(art, renderMarkdown(words, width), where)],
    nextStep: 'Press Enter for the first lesson. Quit at any time: your place is kept.',
  };
}

export function finishedScreen({ course, progress, size }: State): Content {
  const isComplete = stepsOf(course).every((step) => isDone(step, progress));
  const words = isComplete
    ? `**You have finished the course**, with all ${counted(course.exercises.length, 'exercise')} passed.

You can design a service from a brief, host and secure it, and find out from its messages why a call fails. Your workspace holds all that you wrote. To go further:

- Make a sample your own with \`wcf play SAMPLE\`.
- Point \`wcf call\` at the WSDL of a service where you work.
- Call your services from .NET: docs/interop.md.
- Read the runtime: docs/runtime-tour.md.`
    : 'Nothing is left but what you have just skipped.';
  return {
    title: isComplete ? 'Congratulations' : 'The end of the road',
    body: ['', ...renderMarkdown(words, textWidth(size))],
    nextStep: 'Press l to go back to any lesson, exercise or quiz.',
  };
}
