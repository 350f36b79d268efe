import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Chapter, type Course, type Exercise, hasSolution, type Sample } from '../catalog/index.ts';
import { Checker, type CheckerOptions } from '../checker/index.ts';
import { layoutFindings, nameFindings, quizFindings, teachingFindings } from './chapter-format.ts';
import { proveExercise } from './exercise.ts';
import { formatFindings } from './exercise-format.ts';
import { type Finding, tolerantly, when } from './finding.ts';
import { excerptFindings } from './lesson.ts';
import { SampleRuns } from './sample-runs.ts';

type Item = Chapter | Exercise | Sample;

/** What was found wrong with one chapter's own files, one sample or one exercise. */
export interface Proof {
  readonly type: Item['type'];
  readonly id: string;
  readonly findings: readonly Finding[];
}

interface Means {
  readonly course: Course;
  readonly checker: Checker;
  readonly runs: SampleRuns;
}

/** A student package has neither solutions nor teaching notes, so the rest is proven. */
export function hasSolutions({ root }: Course): boolean {
  return existsSync(join(root, 'solutions'));
}

async function sampleFindings(sample: Sample, { runs }: Means): Promise<Finding[]> {
  const { ok, output } = await runs.of(sample, false);
  const detail = output.trimEnd().split('\n').slice(-15).join('\n');
  const fix = `Mend it until \`wcf run ${sample.id}\` ends well.`;
  return ok ? [] : [{ file: sample.dir, problem: 'The sample does not run.', fix, detail }];
}

function partsOf(item: Item, means: Means): (() => Finding[] | Promise<Finding[]>)[] {
  const { course, checker, runs } = means;
  if (item.type === 'sample') return [() => sampleFindings(item, means)];
  if (item.type === 'chapter') {
    return [
      () => layoutFindings(item, course),
      () => quizFindings(item),
      () => (hasSolutions(course) ? teachingFindings(item) : []),
      () => excerptFindings(item, course, runs),
    ];
  }
  return [
    () =>
      when(hasSolutions(course) && !hasSolution(item), item.solutionDir, 'There is no solution.', 'Add this folder.'),
    () => formatFindings(item),
    () => proveExercise(item, checker, hasSolution(item)),
  ];
}

async function prove(item: Item, means: Means): Promise<Proof> {
  const parts = [() => nameFindings(item, means.course), ...partsOf(item, means)];
  const findings = (await Promise.all(parts.map((part) => tolerantly(item.dir, part)))).flat();
  return { type: item.type, id: item.id, findings };
}

/** Proves the items on all cores, and yields each proof in the course's order. A chapter stands for all it holds. */
export async function* verify(course: Course, items: readonly Item[], options?: CheckerOptions): AsyncGenerator<Proof> {
  const all = items.flatMap((item): Item[] =>
    item.type === 'chapter' ? [item, ...item.samples, ...item.exercises] : [item],
  );
  const means = { course, checker: new Checker(options), runs: new SampleRuns() };
  const proofs = all.map((item) => prove(item, means));
  const settled = Promise.allSettled(proofs);
  try {
    for (const proof of proofs) yield await proof;
  } finally {
    await means.checker.close();
    await settled;
  }
}
