import type { Course } from '../catalog/index.ts';
import type { Verdict } from '../checker/index.ts';
import { keysFor } from '../screens/keys.ts';
import { screenOf } from '../screens/screen.ts';
import type { Size } from '../screens/state.ts';
import { type Step, stepsOf, stepToResume } from '../steps.ts';
import { explanationOf } from '../user-error.ts';
import type { Workspace } from '../workspace/index.ts';
import { actions } from './actions.ts';
import type { TutorEvent } from './events.ts';
import { handleQuizKey } from './quiz.ts';
import { type Services, Session } from './session.ts';
import { offerToMoveStrayEdits } from './stray-edits.ts';

const clamp = (value: number, most: number): number => Math.max(Math.min(value, most), 0);

/** Moves the list's cursor or scrolls the body, and says whether the key moved anything. */
function move(session: Session, key: string): boolean {
  const { state } = session;
  const { pageSize, maxScroll } = screenOf(state);
  const page = Math.max(pageSize - 1, 1);
  const distances = {
    down: 1,
    j: 1,
    up: -1,
    k: -1,
    space: page,
    pagedown: page,
    pageup: -page,
    end: Infinity,
    home: -Infinity,
  };
  // Enter reads on through a lesson or a page, and only at the end does it leave.
  const isReading = state.overlay ? state.overlay.type !== 'list' : state.place.type === 'lesson';
  const distance = key === 'enter' && isReading ? page : new Map(Object.entries(distances)).get(key);
  if (distance === undefined) return false;
  if (state.overlay?.type === 'list') {
    const cursor = clamp(state.overlay.cursor + distance, stepsOf(state.course).length - 1);
    session.set({ overlay: { type: 'list', cursor } });
    return true;
  }
  const from = clamp(state.scroll, maxScroll);
  session.set({ scroll: clamp(from + distance, maxScroll) });
  return session.state.scroll !== from;
}

async function handleKey(session: Session, key: string): Promise<void> {
  const { prompt, place, overlay } = session.state;
  session.set({ prompt: undefined, notice: undefined });
  if (prompt) return prompt.choices.find((choice) => choice.key === key)?.choose();
  if (place.type === 'quiz' && !overlay && handleQuizKey(session, place, key)) return;
  if (move(session, key)) return;
  const bound = keysFor(session.state).find((each) => each.key === key);
  if (bound) return actions[bound.action](session);
  if (overlay && ['enter', 'backspace', 'left'].includes(key)) return actions.back(session);
  if (key === 'enter' && (place.type === 'lesson' || session.work?.verdict?.status === 'passed'))
    return actions.next(session);
}

function handleVerdict(session: Session, verdict: Verdict): void {
  const { work, state } = session;
  if (!work) return;
  session.workspace.recordResult(work.exercise, verdict);
  session.set({ place: { ...work, verdict, isChecking: false, runs: work.runs + 1 } });
  const hasJustPassed = verdict.status === 'passed' && work.verdict?.status === 'failed';
  if (hasJustPassed && state.overlay?.type !== 'list') session.uncover();
  if (!session.state.overlay) session.set({ scroll: 0 });
}

function handleOutput(session: Session, text: string): void {
  const { overlay } = session.state;
  if (overlay?.type === 'output') session.set({ overlay: { ...overlay, text: (overlay.text + text).slice(-200_000) } });
}

async function dispatch(session: Session, event: TutorEvent): Promise<void> {
  if ('job' in event && event.job.aborted) return;
  switch (event.type) {
    case 'key':
      return handleKey(session, event.key);
    case 'resize':
      return session.set({ size: event.size });
    case 'save':
      return session.check();
    case 'starter-save':
      return offerToMoveStrayEdits(session);
    case 'warning':
      return session.set({ notice: event.text });
    case 'verdict':
      return handleVerdict(session, event.verdict);
    case 'output':
      return handleOutput(session, event.text);
    case 'failure':
      if (session.work) session.set({ place: { ...session.work, isChecking: false } });
      return session.set({ notice: explanationOf(event.error) });
    case 'quit':
      return actions.quit(session);
  }
}

/** A session at `only`, or else where the learner left off. A newcomer gets the welcome. */
export function startSession(
  course: Course,
  workspace: Workspace,
  services: Services,
  size: Size,
  only?: Step,
): Session {
  const session = new Session(course, workspace, services, size, only !== undefined);
  const { progress } = session.state;
  const isNew = progress.current === undefined && Object.keys(progress.exercises).length === 0;
  if (!only) offerToMoveStrayEdits(session);
  if (only || !isNew) session.goTo(only ?? stepToResume(course, progress));
  return session;
}

/** Applies one event to a session. An action that fails becomes a notice, and the course goes on. */
export async function handle(session: Session, event: TutorEvent): Promise<void> {
  try {
    await dispatch(session, event);
    session.set({ progress: session.workspace.progress });
  } catch (error) {
    session.set({ notice: explanationOf(error) });
  }
}
