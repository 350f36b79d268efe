import { zipSync } from 'fflate';
import { loadCourse } from '../../../shared/tutor/catalog/index.ts';
import { type Gradebook, grade, Layout, readRoster } from '../../../shared/tutor/grading/index.ts';
import { course, exercise, solution } from '../checker/fixture.ts';
import { fixtureCourse } from '../fixture.ts';

/** Where the one exercise of the checker's course is answered. It has checks of 3 and 2 points, and a guard. */
export const answerPath = 'counting/count-letters/service.ts';
export const partlyRight = solution.replace('.toLowerCase()', '');
export const ownWork = `// Mine.\n${solution}`;

/** A course of two chapters, for tests that only look for answers. */
export const greetings = loadCourse(fixtureCourse);

export function zipOf(files: Record<string, string | Uint8Array>, options = {}) {
  const entries = Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), options));
}

/** A copy of a zip with a field of its first entry's record changed. */
export function patched(zip: Buffer, change: (record: Buffer) => unknown) {
  const copy = Buffer.from(zip);
  change(copy.subarray(copy.indexOf('PK\x01\x02')));
  return copy;
}

export function gradeFolder(dir: string, options = {}) {
  const exercises = [exercise];
  const layout = new Layout(course, exercises);
  const { submissions } = readRoster([dir], layout);
  return grade(submissions, { exercises, layout, offLimits: [dir], limits: { time: 60_000 }, ...options });
}

export const privateCheck = `import { expect } from 'vitest';
import { check } from 'wcf-workshop/testing';
import { Counter } from './service.ts';
check('Count finds a q', 4, () => expect(new Counter().Count({ text: 'quiq', letter: 'q' })).toBe(2));
`;

/** A gradebook in which each of these students failed with this message. Nothing is run. */
export function gradebookOf(names: string[], message = 'Wrong.'): Gradebook {
  const checks = [
    { name: 'Count counts a letter', passed: true, message: '', points: 3 },
    { name: 'Count ignores case', passed: false, message, points: 2 },
  ];
  const scores = { score: 3, maxScore: 5, notes: [] };
  const exercises = [{ ...scores, id: exercise.id, status: 'failed', outcome: 'failed', checks } as const];
  const submissions = names.map((name) => ({ ...scores, name, source: name, exercises }));
  const matches = [{ exercise: exercise.id, with: 'one another', names } as const];
  return { exercises: [exercise], submissions, matches: names.length > 1 ? matches : [], runs: 1, seconds: 1 };
}
