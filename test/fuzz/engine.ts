import { observeServiceErrors } from '../../shared/runtime/index.ts';
import { Random } from './random.ts';

/** One parser under test, ready to run. */
export interface Subject {
  generate(random: Random): Buffer;
  /** Returns if the input was accepted. Throws one of our own exceptions if it was refused. */
  run(input: Buffer): unknown;
  /** For a host: throws unless it still answers a good call. */
  checkAlive?(): Promise<void>;
  stop?(): void;
}

export type Target = () => Subject | Promise<Subject>;

export interface Plan {
  readonly seed: number;
  readonly firstCase?: number;
  readonly cases?: number;
  readonly seconds?: number;
  onCase?(index: number): void;
}

export interface Finding {
  readonly index: number;
  readonly problem: string;
  readonly input: Buffer;
}

/** Processor time, which a busy machine does not stretch. A usual case takes a thousandth of this. */
const SLOW_MILLISECONDS = 1500;
const PROTOTYPES = [Object, Array, Function, String, Number, Map, Promise, Error].map(({ prototype }) => prototype);

/** Runs the cases of a plan, and gives the first input for each distinct problem. */
export async function fuzz(target: Target, plan: Plan) {
  const { seed, firstCase = 0, cases = Infinity, seconds = Infinity } = plan;
  const subject = await target();
  const deadline = Date.now() + 1000 * seconds;
  const findings = new Map<string, Finding>();
  const counts = { accepted: 0, refused: 0 };
  try {
    for (let index = firstCase; index < firstCase + cases && Date.now() < deadline; index++) {
      const input = subject.generate(new Random(seed, index));
      plan.onCase?.(index);
      const { outcome, problems } = await judge(subject, input);
      counts[outcome]++;
      for (const problem of problems) if (!findings.has(problem)) findings.set(problem, { index, problem, input });
    }
  } finally {
    subject.stop?.();
  }
  return { ...counts, findings: [...findings.values()] };
}

async function judge(subject: Subject, input: Buffer) {
  const errors: unknown[] = [];
  const problems: string[] = [];
  const stopObserving = observeServiceErrors(({ error }) => errors.push(error));
  const members = prototypeMembers();
  const start = process.cpuUsage();
  let outcome: 'accepted' | 'refused' = 'accepted';
  try {
    await subject.run(input);
  } catch (error) {
    outcome = 'refused';
    errors.push(error);
  }
  if (process.cpuUsage(start).user > 1000 * SLOW_MILLISECONDS) problems.push('It took too long.');
  if (prototypeMembers().some((member, index) => member !== members[index])) problems.push('It changed a prototype.');
  await subject.checkAlive?.().catch((error) => problems.push(`The next good call failed: ${error}`));
  stopObserving();
  return { outcome, problems: [...problems, ...errors.flatMap(foreignIn)] };
}

function prototypeMembers(): unknown[] {
  return PROTOTYPES.flatMap((prototype) =>
    Reflect.ownKeys(prototype).flatMap((key) => [key, Object.getOwnPropertyDescriptor(prototype, key).value]),
  );
}

/** An error of JavaScript's own is a fault of ours, even as the cause or in the text of one of our exceptions. */
function foreignIn(error: unknown): string[] {
  const { name, message, stack, cause } = Object(error);
  const isOurs = /Exception$|^ToolError$/.test(name) && !/Cannot read prop|is not a function|call stack/.test(message);
  if (!isOurs) return [`It threw ${stack?.split('\n', 3).join('\n').slice(0, 600) ?? error}`];
  return cause instanceof TypeError || cause instanceof RangeError ? foreignIn(cause) : [];
}
