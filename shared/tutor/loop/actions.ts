// What each key does. screens/keys.ts says which keys a screen has.
import { join } from 'node:path';
import { shownPath } from '../as-typed.ts';
import { type Chapter, type Exercise, readHints, samplesToRun } from '../catalog/index.ts';
import { diffPage } from '../screens/diff.ts';
import { type Action, helpPage } from '../screens/keys.ts';
import { hintPage, solutionPage } from '../screens/pages.ts';
import type { Page, Place } from '../screens/state.ts';
import { isDone, isSameStep, revealHint, type Step, stepAfter, stepsOf, stepToResume, wouldSpoil } from '../steps.ts';
import type { Session } from './session.ts';

type Handler = (session: Session) => void | Promise<void>;

function stepOf(place: Place): Step | undefined {
  return 'chapter' in place ? place : undefined;
}

function onExercise(handler: (session: Session, exercise: Exercise) => void | Promise<void>): Handler {
  return (session) => session.work && handler(session, session.work.exercise);
}

/** Shows a page, or puts it away if it is showing. */
function toggle(session: Session, page: Page): void {
  if (session.state.overlay?.type === page.type) session.uncover();
  else session.cover(page);
}

function goOn(session: Session): void {
  const { course, place, isSingleStep } = session.state;
  const step = stepOf(place);
  if (step?.type === 'lesson') session.workspace.noteChapter(step.chapter, { lessonRead: true });
  const { progress } = session.workspace;
  if (isSingleStep) session.end();
  else session.goTo(step ? stepAfter(step, course, progress) : stepToResume(course, progress));
}

function next(session: Session): void {
  const step = stepOf(session.state.place);
  if (!step || step.type === 'lesson' || isDone(step, session.state.progress)) goOn(session);
  else session.confirm(`Skip this ${step.type} for now? You can come back to it.`, () => goOn(session));
}

function proceed(session: Session): void {
  const { overlay, course } = session.state;
  if (overlay?.type === 'list') session.goTo(stepsOf(course)[overlay.cursor]);
  else goOn(session);
}

/** Hints already given come back for free: only a press on the hints' own page reveals one more. */
function hint(session: Session, exercise: Exercise): void {
  const { overlay, progress } = session.state;
  const hints = readHints(exercise);
  const given = hints.slice(0, progress.exercises[exercise.id]?.hintsShown ?? 0);
  const wantsMore = overlay?.type === 'hints' || given.length === 0;
  const shown = wantsMore ? revealHint(exercise, session.workspace).shown : given;
  const text = shown.map((each, index) => hintPage(each, index, hints.length)).join('\n\n');
  session.cover({ type: 'hints', title: exercise.title, text });
  session.set({ scroll: Number.MAX_SAFE_INTEGER });
  if (wantsMore && shown.length === given.length) session.set({ notice: 'That was the last hint.' });
}

function reveal(session: Session, exercise: Exercise, page: () => Page): void {
  const show = (): void => toggle(session, page());
  if (!wouldSpoil(exercise, session.state.progress)) {
    show();
    return;
  }
  session.confirm('This shows the solution, and you have not passed yet. Go ahead?', () => {
    session.workspace.noteExercise(exercise, { solutionShown: true });
    show();
  });
}

function reset(session: Session, exercise: Exercise): void {
  session.confirm('Start this exercise over? Your files will be kept in a backup.', () => {
    const backup = session.workspace.reset(exercise);
    session.uncover();
    session.check();
    session.set({ notice: backup ? `Your version is kept in ${shownPath(backup)}` : 'You had changed nothing.' });
  });
}

/** Offers the samples in the order in which the lesson brings them up. */
function runSample(session: Session, chapter: Chapter): void {
  const { lesson } = chapter;
  const mention = (id: string): number => `${lesson} run ${id}`.indexOf(`run ${id}`);
  const choices = samplesToRun(session.state.course, chapter)
    .toSorted((a, b) => mention(a.id) - mention(b.id))
    .map((sample, index) => ({ key: String(index + 1), label: sample.id, choose: () => session.run(sample) }));
  if (choices.length === 1) choices[0]?.choose();
  else if (choices.length > 1) session.set({ prompt: { text: 'Run which sample?', choices } });
}

function run(session: Session): void {
  const { place, overlay } = session.state;
  if (place.type === 'exercise' && overlay?.type !== 'lesson') session.run(place.exercise);
  else if ('chapter' in place) runSample(session, place.chapter);
}

export const actions: Readonly<Record<Action, Handler>> = {
  next,
  proceed,
  run,
  hint: onExercise(hint),
  reset: onExercise(reset),
  back: (session) => session.uncover(),
  task: onExercise((session, { title, task }) => toggle(session, { type: 'task', title, text: task })),
  edit: onExercise(({ services, workspace }, exercise) =>
    services.edit(join(workspace.dirOf(exercise), exercise.edit[0])),
  ),
  solution: onExercise((session, exercise) =>
    reveal(session, exercise, () => ({ type: 'solution', title: 'A solution', text: solutionPage(exercise) })),
  ),
  diff: onExercise((session, exercise) =>
    reveal(session, exercise, () => {
      const text = diffPage(exercise, session.workspace.dirOf(exercise));
      return { type: 'diff', title: 'Your code (-) against the solution (+)', text };
    }),
  ),
  rerun(session) {
    session.uncover();
    if (session.work) session.check();
    else session.goTo(stepOf(session.state.place));
  },
  lesson(session) {
    const step = stepOf(session.state.place);
    if (step) toggle(session, { type: 'lesson', title: 'Lesson', text: step.chapter.lesson });
  },
  list(session) {
    const { course, place } = session.state;
    const cursor = stepsOf(course).findIndex((step) => isSameStep(step, stepOf(place)));
    session.cover({ type: 'list', cursor: Math.max(cursor, 0) });
  },
  help: (session) => toggle(session, { type: 'help', title: 'Keys', text: helpPage }),
  quit: (session) => session.end(),
};
