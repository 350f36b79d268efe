// The road through the course, and what each step leaves in the learner's progress.
import {
  type Chapter,
  type Course,
  type Exercise,
  type Hint,
  hasQuiz,
  hasSolution,
  readHints,
} from './catalog/index.ts';
import { UserError } from './user-error.ts';
import { type Progress, statusIn, type Workspace } from './workspace/index.ts';

export type Step =
  | { readonly type: 'lesson' | 'quiz'; readonly chapter: Chapter; readonly exercise?: undefined }
  | { readonly type: 'exercise'; readonly chapter: Chapter; readonly exercise: Exercise };

function stepsIn(chapter: Chapter): Step[] {
  return [
    { type: 'lesson', chapter },
    ...chapter.exercises.map((exercise): Step => ({ type: 'exercise', chapter, exercise })),
    ...(hasQuiz(chapter) ? [{ type: 'quiz', chapter } as const] : []),
  ];
}

/** Each chapter's lesson, exercises and quiz, in order. */
export function stepsOf(course: Course): Step[] {
  return course.chapters.flatMap(stepsIn);
}

/** The first step that fits. The chapters after it are not read from disk. */
function findStep(course: Course, fits: (step: Step) => boolean): Step | undefined {
  for (const chapter of course.chapters) {
    const step = stepsIn(chapter).find(fits);
    if (step) return step;
  }
  return undefined;
}

export function isSameStep(a: Step, b: Step | undefined): boolean {
  return a.type === b?.type && a.chapter === b.chapter && a.exercise === b.exercise;
}

/** A lesson also counts as read once an exercise of its chapter has passed. */
export function isDone({ type, chapter, exercise }: Step, progress: Progress): boolean {
  if (exercise) return statusIn(progress, exercise) === 'passed';
  const { lessonRead, quiz } = progress.chapters[chapter.id] ?? {};
  if (type === 'quiz') return quiz !== undefined;
  return lessonRead === true || chapter.exercises.some((each) => statusIn(progress, each) === 'passed');
}

/** The exercise that the learner has gone to, if it is in this chapter and has not passed. */
export function chosenIn(chapter: Chapter, progress: Progress): Exercise | undefined {
  return chapter.exercises.find((each) => each.id === progress.current && statusIn(progress, each) !== 'passed');
}

/**
 * The next thing left to do after a step. A lesson leads to the chosen exercise of its chapter, if there is one.
 * What was skipped comes round again after the last chapter.
 */
export function stepAfter(step: Step, course: Course, progress: Progress): Step | undefined {
  const chosen = step.type === 'lesson' && chosenIn(step.chapter, progress);
  if (chosen) return { type: 'exercise', chapter: step.chapter, exercise: chosen };
  const steps = stepsOf(course);
  const index = steps.findIndex((each) => isSameStep(each, step));
  return [...steps.slice(index + 1), ...steps.slice(0, index)].find((each) => !isDone(each, progress));
}

/** Where the learner left off; undefined when all is done. */
export function stepToResume(course: Course, progress: Progress): Step | undefined {
  const current = progress.current ? findStep(course, ({ exercise }) => exercise?.id === progress.current) : undefined;
  if (!current?.exercise) return findStep(course, (step) => !isDone(step, progress));
  const lesson: Step = { type: 'lesson', chapter: current.chapter };
  if (statusIn(progress, current.exercise) === 'todo' && !isDone(lesson, progress)) return lesson;
  return isDone(current, progress) ? stepAfter(current, course, progress) : current;
}

/** Reveals one more hint, and returns all that are revealed by now. */
export function revealHint(exercise: Exercise, workspace: Workspace): { shown: Hint[]; total: number } {
  const hints = readHints(exercise);
  if (hints.length === 0)
    throw new UserError(`${exercise.id} has no hints.`, `\`wcf task ${exercise.id}\` shows the task.`);
  const before = Math.max(Number(workspace.progress.exercises[exercise.id]?.hintsShown) || 0, 0);
  if (before < hints.length) workspace.noteExercise(exercise, { hintsShown: before + 1 });
  return { shown: hints.slice(0, before + 1), total: hints.length };
}

/**
 * Whether showing the solution would give away what the learner has neither solved nor seen.
 * @throws UserError when the course has no solutions.
 */
export function wouldSpoil(exercise: Exercise, progress: Progress): boolean {
  if (!hasSolution(exercise)) {
    throw new UserError('This edition of the course comes without solutions.', `Try \`wcf hint ${exercise.id}\`.`);
  }
  return statusIn(progress, exercise) !== 'passed' && !progress.exercises[exercise.id]?.solutionShown;
}

/** Keeps a quiz's result, unless an earlier one was better. */
export function recordQuiz(chapter: Chapter, workspace: Workspace, correct: number, total: number): void {
  const best = workspace.progress.chapters[chapter.id]?.quiz;
  if (!(best?.total === total && best.correct >= correct)) workspace.noteChapter(chapter, { quiz: { correct, total } });
}
