import { createInterface } from 'node:readline';
import { exitStatusAfter, runProgram } from '../tutor/running/index.ts';
import type { Context } from './context.ts';
import { chooseProgram, lastingDataDir, outputOptions } from './programs.ts';

function askAtTerminal(question: string, fallback: string): Promise<string> {
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  return new Promise((resolve) => {
    terminal.once('SIGINT', () => process.exit(130));
    terminal.once('close', () => resolve(fallback));
    terminal.question(fallback ? `${question} [${fallback}] ` : `${question} `, (answer) => {
      resolve(answer.trim() || fallback);
      terminal.close();
    });
  });
}

/** `wcf run`: hosts a sample or an exercise privately and runs its client; or runs the client alone, on real ports. */
export default async function run(
  context: Context,
  [name]: string[],
  { trace, client }: { trace?: boolean; client?: boolean },
): Promise<number> {
  const program = chooseProgram(context, name);
  const { ok, problem } = await runProgram(program, {
    ...outputOptions(context),
    ...(client && { parts: 'client', network: 'real', dataDir: lastingDataDir(context, program) }),
    ask: context.interactive ? askAtTerminal : undefined,
    trace,
  });
  if (client && /^EndpointNotFoundException: (?!A host is listening)/.test(problem?.message ?? '')) {
    context.warn(`Start the host in another terminal with \`wcf serve ${program.id}\`.`);
  }
  if (context.json) context.printJson({ id: program.id, ok, problem });
  return exitStatusAfter(problem);
}
