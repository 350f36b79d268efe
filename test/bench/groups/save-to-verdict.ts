import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { type Exercise, loadCourse } from '../../../shared/tutor/catalog/index.ts';
import { Checker, renderVerdict, solutionAnswer } from '../../../shared/tutor/checker/index.ts';
import { watchFolder } from '../../../shared/tutor/watch.ts';
import { Workspace } from '../../../shared/tutor/workspace/index.ts';
import { type Comparison, coldVitest, temporaryFolder, timeInTurns } from '../harness.ts';

/** What the loop does, from the write of the file to the text of the verdict. */
async function saveAndJudge(checker: Checker, exercise: Exercise, dir: string): Promise<void> {
  let stop = (): void => {};
  await new Promise<void>((resolve) => {
    stop = watchFolder(dir, resolve);
    appendFileSync(join(dir, exercise.edit[0]), '\n');
  });
  stop();
  const verdict = await checker.check(exercise, dir);
  const text = renderVerdict(verdict, { width: 80 });
  if (verdict.status !== 'passed') throw new Error(text);
}

/** The first exercise of the course, and one from its middle. */
export default async function* saveToVerdict(): AsyncIterable<Comparison> {
  const { exercises } = loadCourse();
  const workspace = new Workspace(temporaryFolder());
  const checker = new Checker({ warm: true });
  try {
    for (const exercise of exercises.filter((_, index) => index === 0 || index === exercises.length >> 1)) {
      const dir = workspace.prepare(exercise);
      for (const [file, content] of solutionAnswer(exercise).files) writeFileSync(join(dir, file), content);
      const tasks = {
        ours: () => saveAndJudge(checker, exercise, dir),
        baseline: () => coldVitest(exercise.checkFile, workspace.root),
      };
      // A learner pauses between saves, and in that pause the checker starts its next process.
      const times = await timeInTurns(7, tasks, () => setTimeout(400));
      yield {
        name: `${exercise.id}: save to verdict, against a cold vitest run`,
        ...times,
        unit: 'ms',
        target: { atMost: 0.5 },
      };
    }
  } finally {
    await checker.close();
  }
}
