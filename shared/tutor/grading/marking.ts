import type { Answer } from '../checker/index.ts';
import { Slots } from '../concurrency.ts';
import { digest } from './likeness.ts';
import type { Marker } from './marker.ts';
import type { ExerciseGrade } from './model.ts';

/** The grade of one distinct answer. A second run may yet replace it. */
export interface Slip {
  grade: ExerciseGrade;
}

function keyOf({ exercise }: Marker, { files, problem }: Answer): string {
  const sorted = [...files].sort(([a], [b]) => (a < b ? -1 : 1));
  return digest([exercise.id, ...(problem ? [problem.message] : sorted.flat())]);
}

/** Runs each distinct answer once, and a second time if the other runs may have slowed it into failing. */
export class Marking {
  /** How many distinct answers have been run. */
  runs = 0;
  readonly #slips = new Map<string, Promise<Slip>>();
  /** Most answers get the same grade word for word, so one copy of it serves them all. */
  readonly #grades = new Map<string, ExerciseGrade>();
  readonly #doubtful: { slip: Slip; marker: Marker; answer: Answer }[] = [];

  mark(marker: Marker, answer: Answer): Promise<Slip> {
    const key = keyOf(marker, answer);
    const slip = this.#slips.get(key) ?? this.#run(marker, { ...answer, notes: [] });
    this.#slips.set(key, slip);
    return slip;
  }

  /** Call this when nothing else is running. The better of an answer's two grades stands. */
  async secondRuns(atOnce: number, onProgress: (done: number, count: number) => void): Promise<void> {
    const slots = new Slots(atOnce);
    const doubtful = this.#doubtful.splice(0);
    let done = 0;
    if (doubtful.length > 0) onProgress(done, doubtful.length);
    const runs = doubtful.map(async ({ slip, marker, answer }) => {
      const { grade } = await slots.run(() => marker.mark(answer));
      if (grade.score >= slip.grade.score) slip.grade = grade;
      onProgress(++done, doubtful.length);
    });
    await Promise.all(runs);
  }

  async #run(marker: Marker, answer: Answer): Promise<Slip> {
    if (!answer.problem) this.runs++;
    const { grade, isDoubtful } = await marker.mark(answer);
    const wording = digest([JSON.stringify(grade)]);
    const slip = { grade: this.#grades.get(wording) ?? grade };
    this.#grades.set(wording, slip.grade);
    if (isDoubtful && !answer.problem) this.#doubtful.push({ slip, marker, answer });
    return slip;
  }
}
