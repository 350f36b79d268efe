import { asTyped, shownPath } from '../as-typed.ts';
import { type Course, type Exercise, readQuiz, type Sample } from '../catalog/index.ts';
import type { Verdict } from '../checker/index.ts';
import { screenOf } from '../screens/screen.ts';
import type { ExercisePlace, Overlay, Place, Size, State } from '../screens/state.ts';
import { chosenIn, type Step } from '../steps.ts';
import { explanationOf } from '../user-error.ts';
import { isSolved, type Workspace } from '../workspace/index.ts';
import type { TutorEvent } from './events.ts';

/** What the loop needs of the world outside. */
export interface Services {
  post(event: TutorEvent): void;
  check(exercise: Exercise, dir: string, signal: AbortSignal): Promise<Verdict>;
  run(program: Exercise | Sample, write: (text: string) => void, signal: AbortSignal): Promise<void>;
  edit(path: string): Promise<void>;
  watch(dir: string, onChange: () => void): () => void;
}

/** One sitting: the state on screen, and the watcher, check and run that go with it. */
export class Session {
  state: State;
  isOver = false;
  readonly workspace: Workspace;
  readonly services: Services;
  #watchers: (() => void)[] = [];
  #checking = new AbortController();
  #running = new AbortController();
  /** How far the place had scrolled when an overlay covered it. */
  #placeScroll = 0;
  /** How far the lesson had scrolled when the learner last looked back at it. */
  #lessonScroll = 0;

  constructor(course: Course, workspace: Workspace, services: Services, size: Size, isSingleStep = false) {
    this.workspace = workspace;
    this.services = services;
    const place: Place = { type: 'welcome', workspace: shownPath(workspace.root) };
    this.state = { course, progress: workspace.progress, size, place, scroll: 0, isSingleStep };
  }

  set(change: Partial<State>): void {
    this.state = { ...this.state, ...change };
  }

  /** The open exercise, if the learner is at one. */
  get work(): ExercisePlace | undefined {
    return this.state.place.type === 'exercise' ? this.state.place : undefined;
  }

  /** Goes to a step of the course, or, without one, to its end. */
  goTo(step: Step | undefined): void {
    const place = this.#placeFor(step);
    const { place: from } = this.state;
    this.stopJobs();
    this.uncover();
    if (!('chapter' in from) || from.chapter !== step?.chapter) this.#lessonScroll = 0;
    this.set({ place, scroll: 0 });
    if (!step || this.state.isSingleStep) return;
    this.#remember(step);
    const { lessonRead, lessonLine } = this.state.progress.chapters[step.chapter.id] ?? {};
    if (step.type === 'lesson' && !lessonRead) this.set({ scroll: Number(lessonLine) || 0 });
    if (!step.exercise) return;
    const { watch, post } = this.services;
    this.#watchers = [
      watch(this.workspace.dirOf(step.exercise), () => post({ type: 'save' })),
      watch(step.exercise.dir, () => post({ type: 'starter-save' })),
    ];
    this.check();
  }

  /** Checks the open exercise, in place of any check that is under way. */
  check(): void {
    const { work, services } = this;
    if (!work) return;
    this.#checking.abort();
    this.#checking = new AbortController();
    const job = this.#checking.signal;
    this.set({ place: { ...work, isChecking: true } });
    services.check(work.exercise, this.workspace.dirOf(work.exercise), job).then(
      (verdict) => services.post({ type: 'verdict', job, verdict }),
      (error) => services.post({ type: 'failure', job, error }),
    );
  }

  /** Runs a sample or the learner's code, onto a page. Leaving the page stops it. */
  run(program: Exercise | Sample): void {
    const { post } = this.services;
    this.cover({ type: 'output', title: `Running ${program.id}, with its trace`, text: '' });
    this.#running = new AbortController();
    const job = this.#running.signal;
    this.services
      .run(program, (text) => post({ type: 'output', job, text }), job)
      .catch((error) => post({ type: 'output', job, text: asTyped(explanationOf(error)) }));
  }

  cover(overlay: Overlay): void {
    this.uncover();
    this.#placeScroll = this.state.scroll;
    this.set({ overlay, scroll: overlay.type === 'lesson' ? this.#lessonScroll : 0 });
  }

  uncover(): void {
    const { overlay, scroll } = this.state;
    if (!overlay) return;
    if (overlay.type === 'lesson') this.#lessonScroll = scroll;
    this.#running.abort();
    this.set({ overlay: undefined, scroll: this.work ? 0 : this.#placeScroll });
  }

  /** Does something once the learner has said yes. */
  confirm(text: string, choose: () => void): void {
    this.set({ prompt: { text, choices: [{ key: 'y', label: 'yes', choose }] } });
  }

  /** Ends the sitting, with a bookmark in a lesson. One that was opened by itself and read to its end counts as read. */
  end(): void {
    this.isOver = true;
    this.uncover();
    const { place, scroll, isSingleStep } = this.state;
    if (place.type !== 'lesson') return;
    if (!isSingleStep) this.workspace.noteChapter(place.chapter, { lessonLine: scroll });
    else if (scroll >= screenOf(this.state).maxScroll) this.workspace.noteChapter(place.chapter, { lessonRead: true });
  }

  stopJobs(): void {
    for (const stop of this.#watchers.splice(0)) stop();
    this.#checking.abort();
    this.#running.abort();
  }

  #placeFor(step: Step | undefined): Place {
    if (!step) return { type: 'finished' };
    const { type, chapter, exercise } = step;
    if (exercise) {
      return { type, chapter, exercise, dir: shownPath(this.workspace.prepare(exercise)), isChecking: true, runs: 0 };
    }
    if (type === 'lesson') return { type, chapter };
    return { type, chapter, questions: readQuiz(chapter), index: 0, cursor: 0, answers: [] };
  }

  /** Progress keeps the place as an exercise: for a lesson the chosen or the first one, and for a quiz the last. */
  #remember({ type, chapter, exercise }: Step): void {
    const { progress } = this.workspace;
    if (type === 'lesson' && (isSolved(progress, chapter) || chosenIn(chapter, progress))) return;
    const nearest = exercise ?? chapter.exercises.at(type === 'lesson' ? 0 : -1);
    if (nearest) this.workspace.setCurrent(nearest);
  }
}
