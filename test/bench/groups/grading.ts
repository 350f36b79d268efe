import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Exercise, loadCourse } from '../../../shared/tutor/catalog/index.ts';
import { solutionAnswer } from '../../../shared/tutor/checker/index.ts';
import type { Gradebook } from '../../../shared/tutor/grading/index.ts';
import { Workspace } from '../../../shared/tutor/workspace/index.ts';
import { type Comparison, coldVitest, temporaryFolder, timeInTurns, wcf } from '../harness.ts';

/** Right answers, each with a statement of its own, so that every one has to be run. */
function classOf(size: number, exercises: readonly Exercise[]): string {
  const dir = temporaryFolder();
  for (let student = 0; student < size; student++) {
    for (const exercise of exercises) {
      const folder = new Workspace(join(dir, `student-${student}`)).dirOf(exercise);
      for (const [file, content] of solutionAnswer(exercise).files) {
        const path = join(folder, file);
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, file === exercise.edit[0] ? `${content}\nexport const student = ${student};\n` : content);
      }
    }
  }
  return dir;
}

/** The time that the command takes, and the most memory that its own process holds. */
async function measure(dir: string, exercises: readonly Exercise[]): Promise<{ time: number; megabytes: number }> {
  const probe = join(temporaryFolder(), 'probe.mjs');
  const peak = `${probe}.txt`;
  // The processes that the command starts must not load the probe too.
  const source = `import { writeFileSync } from 'node:fs';
    delete process.env.NODE_OPTIONS;
    process.on('exit', () => writeFileSync(${JSON.stringify(peak)}, String(process.resourceUsage().maxRSS)));`;
  writeFileSync(probe, source);
  const args = ['grade', dir, '--json', ...exercises.flatMap(({ id }) => ['--exercise', id])];
  const start = performance.now();
  const output = await wcf(args, { NODE_OPTIONS: `--import=${pathToFileURL(probe)}` });
  const time = performance.now() - start;
  const wrong = (JSON.parse(output) as Gradebook).submissions.find(({ score, maxScore }) => score !== maxScore);
  if (wrong) throw new Error(`A right answer lost points: ${JSON.stringify(wrong)}`);
  return { time, megabytes: Number(readFileSync(peak, 'utf8')) / 1024 };
}

/** Of the exercises that are answered in TypeScript, the first and the middle one. */
export default async function* grading(): AsyncIterable<Comparison> {
  const all = loadCourse().exercises.filter(({ edit }) => edit[0].endsWith('.ts'));
  const exercises = all.filter((_, index) => index === 0 || index === all.length >> 1);
  const small = classOf(30, exercises);
  const vitest = async (): Promise<void> => {
    for (const { checkFile } of exercises) await coldVitest(checkFile, join(small, 'student-0'));
  };
  const { cold } = await timeInTurns(3, { cold: vitest });
  const thirty = await measure(small, exercises);
  yield {
    name: '30 submissions: each exercise graded, against a cold vitest run',
    ours: thirty.time / 30 / exercises.length,
    baseline: cold / exercises.length,
    unit: 'ms',
    target: { atMost: 0.35 },
  };
  const large = await measure(classOf(300, exercises), exercises);
  // A machine's speed drifts over minutes, so the small class is timed on both sides of the large one.
  const baseline = (thirty.time + (await measure(small, exercises)).time) / 2;
  const name = '300 submissions against 30';
  yield { name: `${name}: time`, ours: large.time, baseline, unit: 'ms', target: { atMost: 11 } };
  yield {
    name: `${name}: memory`,
    ours: large.megabytes,
    baseline: thirty.megabytes,
    unit: 'MB',
    target: { atMost: 1.5 },
  };
}
