// One table says what each key does on each screen. The footer, the help page and the loop all read it.
import { hasSolution, samplesToRun } from '../catalog/index.ts';
import type { ExercisePlace, QuizPlace, State } from './state.ts';

export type Action = keyof typeof actionKeys | 'proceed' | 'back';

export interface Key {
  readonly key: string;
  readonly label: string;
  readonly action: Action;
}

/** Key, label in the footer, explanation, and the command that does the same. */
const actionKeys = {
  task: ['t', 'task', 'Show the whole task', 'task'],
  hint: ['h', 'hint', 'Show a hint, and again for the next one', 'hint'],
  edit: ['e', 'edit', 'Open your file in your editor', 'task --edit'],
  run: ['g', 'run', 'Run your code or a sample, with its trace', 'run NAME'],
  rerun: ['r', 'recheck', 'Check again, as a save does', 'check'],
  next: ['n', 'next', 'Go on, or skip this for now', 'task NAME'],
  lesson: ['b', 'lesson', 'Look back at the lesson', 'lesson'],
  list: ['l', 'list', 'Go anywhere in the course', 'list'],
  diff: ['d', 'diff', 'Compare your code with the solution', 'diff'],
  solution: ['s', 'solution', 'Show the solution', 'solution'],
  reset: ['x', 'reset', 'Start the exercise over, with a backup', 'reset'],
  help: ['?', 'help', 'Show this page', '--help'],
  quit: ['q', 'quit', 'Leave; your place is kept', ''],
} as const;

function key(action: keyof typeof actionKeys, label: string = actionKeys[action][1]): Key {
  return { key: actionKeys[action][0], label, action };
}

const enter = (label: string): Key => ({ key: 'enter', label, action: 'proceed' });
const back: Key = { key: 'esc', label: 'back', action: 'back' };

/** The help page, as Markdown. */
export const helpPage: string = [
  '| Key | Does | As a command |\n| - | - | - |',
  ...Object.values(actionKeys).map(([key, , does, same]) => `| **${key}** | ${does} | ${same && `\`${same}\``} |`),
  '\nScroll with ↑ and ↓ (or k and j), space, Page Up, Page Down, Home and End. Esc goes back.',
  '\nType a command like this: `wcf hint`',
].join('\n');

function exerciseKeys({ exercise }: ExercisePlace): Key[] {
  const revealing = hasSolution(exercise) ? (['diff', 'solution'] as const) : [];
  const actions = ['task', 'hint', 'edit', 'run', 'rerun', 'next', 'lesson', 'list', ...revealing, 'reset'] as const;
  return actions.map((action) => key(action));
}

function quizKeys({ questions, answers, index }: QuizPlace): Key[] {
  if (index >= questions.length) return [enter('go on'), key('rerun', 'try again')];
  return [enter(index < answers.length ? 'go on' : 'answer'), key('next', 'skip the quiz'), key('lesson')];
}

function placeKeys({ course, place, isSingleStep }: State): Key[] {
  switch (place.type) {
    case 'welcome':
      return [enter('start')];
    case 'lesson': {
      const run = samplesToRun(course, place.chapter).length > 0 ? [key('run', 'run the sample')] : [];
      return [...run, ...(isSingleStep ? [] : [key('next', 'exercises')])];
    }
    case 'exercise':
      return exerciseKeys(place);
    case 'quiz':
      return quizKeys(place);
    case 'finished':
      return [];
  }
}

/** The keys that work in a state, in the order of the footer. */
export function keysFor(state: State): Key[] {
  const { place, overlay, isSingleStep } = state;
  if (overlay?.type === 'list') return [enter('open'), back, key('quit')];
  const own = placeKeys(state).filter(({ action }) => !overlay || (action !== 'proceed' && place.type !== 'quiz'));
  const list = isSingleStep || place.type === 'exercise' ? [] : [key('list')];
  return [...(overlay ? [back] : []), ...own, ...list, key('help'), key('quit')];
}
