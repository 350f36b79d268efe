import { format, stripVTControlCharacters } from 'node:util';

const methods = ['log', 'info', 'warn', 'error'] as const;

/** Runs `action`, and gives the lines that it printed with `console.log` and its kin. They are still shown. */
export async function captureOutput(action: () => unknown): Promise<string[]> {
  const lines: string[] = [];
  const originals = methods.map((method) => [method, console[method]] as const);
  for (const [method, original] of originals) {
    console[method] = (...values: unknown[]): void => {
      lines.push(...stripVTControlCharacters(format(...values)).split('\n'));
      original.apply(console, values);
    };
  }
  try {
    await action();
    return lines;
  } finally {
    Object.assign(console, Object.fromEntries(originals));
  }
}

export interface ScriptedAsk {
  (question: string, fallback?: string): Promise<string>;
  /** What has been asked so far. */
  readonly questions: readonly string[];
}

/** An `ask` for `runClient` that gives these answers in turn, and after them each question's default. */
export function answering(...answers: string[]): ScriptedAsk {
  const questions: string[] = [];
  const ask = async (question: string, fallback = ''): Promise<string> =>
    answers[questions.push(question) - 1] ?? fallback;
  return Object.assign(ask, { questions });
}
