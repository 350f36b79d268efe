// The tutor's end of a child's events. The code in the child can write there too, so nothing is taken on trust.
import type { Readable } from 'node:stream';
import { problems } from './problems.ts';
import type { ChildEvent, Job, Problem } from './protocol.ts';

const longestEvent = 16 * 2 ** 20;

/** A frame of an animation moves the cursor to replace the one before, so it is no flood. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: terminal commands begin with the escape character
const redraws = /\x1b\[[\d;]*[AFH]/;

/** Output that is dressed up as the tutor's, the grader's or vitest's own report. */
const imitatesResult = (text: string): boolean =>
  /Passed: [\d.]+ of [\d.]+ points|\bTests +\d+ passed \(|"numPassedTests"|"check-ended"/.test(text) ||
  (/"status": ?"passed"/.test(text) && /"(maxScore|max_score|checks)":/.test(text));

/** Gives the function that sees each piece of a job's output, and tells when it is too much or fakes a verdict. */
export function outputGuard({ work, limits }: Job): (text: string) => Problem | undefined {
  let printed = 0;
  return (text) => {
    if (!(work.type === 'run' && redraws.test(text))) printed += text.length;
    if (printed > limits.output) return problems.flood(limits);
    return work.type === 'check' && imitatesResult(text) ? problems.tampering('printed a made-up verdict') : undefined;
  };
}

/** Hands on each event of the job. A line without the job's token is an intrusion. */
export function readEvents(
  stream: Readable,
  job: Job,
  receive: (event: ChildEvent) => void,
  intrude: () => void,
): void {
  let pending = '';
  stream.on('error', () => {});
  stream.setEncoding('utf8').on('data', (chunk: string) => {
    const lines = chunk.split('\n');
    lines[0] = pending + lines[0];
    pending = lines.pop() ?? '';
    for (const line of lines.filter(Boolean)) {
      if (!line.startsWith(job.token)) return intrude();
      const event = parseEvent(line.slice(job.token.length));
      if (event) receive(event);
    }
    if (pending.length > longestEvent) receive({ type: 'problem', problem: problems.flood(job.limits) });
  });
}

/** A line can be torn when both of the child's threads write at once. */
function parseEvent(json: string): ChildEvent | undefined {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
