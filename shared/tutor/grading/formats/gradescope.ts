import type { CheckGrade, ExerciseGrade, Gradebook, SubmissionGrade } from '../model.ts';

interface Test {
  readonly name: string;
  readonly number: string;
  readonly score: number;
  readonly max_score: number;
  readonly status: 'passed' | 'failed';
  readonly output: string;
  readonly output_format: 'text';
  readonly visibility: 'visible' | 'after_published';
}

function checkLines({ name, passed, points, message }: CheckGrade): string[] {
  const worth = points > 0 ? ` (${passed ? points : 0}/${points})` : '';
  return [`${passed ? '✓' : '✗'} ${name}${worth}`, ...(message ? [message.replace(/^/gm, '    ')] : [])];
}

function feedback({ checks, reason, notes }: ExerciseGrade): string {
  const hidden = checks.filter((check) => check.private);
  const passed = hidden.filter((check) => check.passed).length;
  const shown = reason ? [reason] : checks.filter((check) => !check.private).flatMap(checkLines);
  const summary = hidden.length > 0 && !reason ? [`Private checks: ${passed} of ${hidden.length} passed.`] : [];
  return [...shown, ...summary, ...notes].join('\n');
}

/** The exercise is one test, as a guard or a type error changes its score. What private checks said waits in a second. */
function testsFor(grade: ExerciseGrade, title: string, number: string): Test[] {
  const test: Test = {
    name: `${title} (${grade.id})`,
    number,
    score: grade.score,
    max_score: grade.maxScore,
    status: grade.status,
    output: feedback(grade),
    output_format: 'text',
    visibility: 'visible',
  };
  const hidden = grade.checks.filter((check) => check.private);
  if (hidden.length === 0) return [test];
  const details: Test = {
    ...test,
    name: `${title}: private checks`,
    number: `${number}.1`,
    score: 0,
    max_score: 0,
    status: hidden.every(({ passed }) => passed) ? 'passed' : 'failed',
    output: hidden.flatMap(checkLines).join('\n'),
    visibility: 'after_published',
  };
  return [test, details];
}

/** Gradescope's results.json, which is about one submission. */
export function renderGradescope(book: Gradebook, submission: SubmissionGrade): string {
  const { score, maxScore, problem, notes } = submission;
  const tests = book.exercises.flatMap((exercise, index) => {
    const { chapter, title } = exercise;
    const grade = submission.exercises[index];
    return grade ? testsFor(grade, title, `${chapter.number}.${chapter.exercises.indexOf(exercise) + 1}`) : [];
  });
  const output = [problem ?? `${score} of ${maxScore} points.`, ...notes].join('\n');
  const results = { score, output, output_format: 'text', execution_time: Math.ceil(book.seconds), tests };
  return `${JSON.stringify(results, null, 2)}\n`;
}
