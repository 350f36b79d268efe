import { join } from 'node:path';
import { type Exercise, type Mistake, nearestName, readMistakes } from '../catalog/index.ts';
import {
  type Answer,
  type Checker,
  errorText,
  renderVerdict,
  solutionAnswer,
  starterAnswer,
  type Verdict,
} from '../checker/index.ts';
import { type Finding, tolerantly, when } from './finding.ts';

/** Problems that any check would "catch", and which so prove nothing about the named one. */
const slips = ['syntax', 'refused-import', 'missing-file'];

const show = (verdict: Verdict): string => renderVerdict(verdict, { width: 76 });

function solutionFindings({ checkFile, solutionDir, points }: Exercise, verdict: Verdict): Finding[] {
  const names = verdict.checks.map(({ name }) => name);
  const sum = verdict.checks.reduce((total, check) => total + check.points, 0);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  const failure = {
    file: solutionDir,
    problem: 'The solution does not pass.',
    fix: 'Mend the solution or the check.',
    detail: show(verdict),
  };
  return [
    ...(verdict.status === 'passed' ? [] : [failure]),
    ...when(
      !verdict.problem && Math.abs(sum - points) > 1e-9,
      checkFile,
      `The checks give ${sum} points, and the task says ${points}.`,
      `Write "points: ${sum}" in README.md, or change the checks' points.`,
    ),
    ...when(repeated, checkFile, `Two checks are called "${repeated}".`, 'Give each a name of its own.'),
  ];
}

async function proveStarter(exercise: Exercise, checker: Checker): Promise<Finding[]> {
  const { checks, problem } = await checker.check(exercise, starterAnswer(exercise), { typeCheck: false });
  const isBroken = problem?.kind === 'syntax' || problem?.kind === 'refused-import';
  return [
    ...when(
      isBroken,
      exercise.dir,
      `The starter cannot be loaded. ${problem && errorText(problem)}`,
      'Mend it: a starter fails its checks, but it is valid code.',
    ),
    ...checks.flatMap(({ name, points, passed }) =>
      when(
        passed && points > 0,
        exercise.checkFile,
        `The untouched starter passes "${name}".`,
        'Make that check a guard, or make it demand more.',
      ),
    ),
  ];
}

/** The solution with a mistake's edits made, or the reason why they cannot be. */
function withMistake(solution: Answer, { edits }: Mistake): Answer | string {
  const files = new Map(solution.files);
  for (const { file, find, replace } of edits) {
    const text = files.get(file);
    if (typeof text !== 'string') return `the solution has no text file ${file}`;
    const parts = text.split(find);
    if (parts.length !== 2) return `${JSON.stringify(find)} occurs ${parts.length - 1} times in ${file}`;
    files.set(file, parts.join(replace));
  }
  return { files };
}

async function proveMistake(
  exercise: Exercise,
  mistake: Mistake,
  checker: Checker,
  solved: Promise<Verdict>,
): Promise<Finding[]> {
  const finding = (problem: string, fix: string, detail?: string): Finding[] => [
    { file: join(exercise.solutionDir, 'mistakes.yaml'), problem: `"${mistake.name}" ${problem}`, fix, detail },
  ];
  const given = mistake.edits.find(({ file }) => !exercise.edit.includes(file));
  if (given) return finding(`edits ${given.file}, which is not the learner's.`, 'Edit a file that "edit" lists.');
  const answer = withMistake(solutionAnswer(exercise), mistake);
  if (typeof answer === 'string')
    return finding(`cannot be made: ${answer}.`, 'Make "find" a text that occurs exactly once.');

  const [verdict, solution] = await Promise.all([checker.check(exercise, answer, { typeCheck: false }), solved]);
  if (solution.problem) return [];
  const names = solution.checks.map(({ name }) => name);
  if (!names.includes(mistake.fails)) {
    const nearest = nearestName(mistake.fails, names);
    return finding(
      `names no check: "${mistake.fails}".`,
      nearest ? `Did you mean "${nearest}"?` : 'Copy the name of a check into "fails".',
    );
  }
  if (slips.includes(verdict.problem?.kind ?? ''))
    return finding('is not valid code.', 'Mend its edits.', show(verdict));
  const neverStarted = verdict.checks.every(({ passed, failure }) => !passed && !failure);
  if (neverStarted || verdict.checks.find(({ name }) => name === mistake.fails)?.failure) return [];
  return finding(
    `does not fail "${mistake.fails}".`,
    'Make that check catch it, or name the one that does.',
    show(verdict),
  );
}

async function proveSolution(exercise: Exercise, checker: Checker): Promise<Finding[]> {
  const file = join(exercise.solutionDir, 'mistakes.yaml');
  const solved = checker.check(exercise, solutionAnswer(exercise));
  const proveMistakes = async (): Promise<Finding[]> => {
    const mistakes = readMistakes(exercise);
    const found = await Promise.all(mistakes.map((mistake) => proveMistake(exercise, mistake, checker, solved)));
    const tooFew = when(
      mistakes.length < 2,
      file,
      'There are fewer than two known mistakes.',
      'Add plausible wrong answers, as edits to the solution.',
    );
    return [...tooFew, ...found.flat()];
  };
  const [verdict, ofMistakes] = await Promise.all([solved, tolerantly(file, proveMistakes)]);
  return [...solutionFindings(exercise, verdict), ...ofMistakes];
}

/** Runs the starter and, where the course has them, the solution and each known mistake. */
export async function proveExercise(exercise: Exercise, checker: Checker, withSolution: boolean): Promise<Finding[]> {
  const found = await Promise.all([
    proveStarter(exercise, checker),
    withSolution ? proveSolution(exercise, checker) : [],
  ]);
  return found.flat();
}
