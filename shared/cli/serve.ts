import { renderListening, runProgram } from '../tutor/running/index.ts';
import type { Context } from './context.ts';
import { interruption } from './interruption.ts';
import { chooseProgram, lastingDataDir, outputOptions } from './programs.ts';

/** `wcf serve`: hosts a sample or an exercise on real ports until interrupted. */
export default async function serve(
  context: Context,
  [name]: string[],
  { anyPort, trace }: { anyPort?: boolean; trace?: boolean },
): Promise<number> {
  const program = chooseProgram(context, name);
  const interrupted = interruption();
  const { ok, problem } = await runProgram(program, {
    ...outputOptions(context),
    parts: 'host',
    network: anyPort ? 'any-port' : 'real',
    dataDir: lastingDataDir(context, program),
    // A host may log, and hold data, for as long as it runs.
    limits: { output: Number.MAX_SAFE_INTEGER, memory: 2048 },
    trace,
    whileListening(listening) {
      if (context.json) context.printJson(listening);
      else context.print(renderListening(listening));
      if (!context.json && !anyPort && program.files.has('client.ts')) {
        context.print(`Run its client in another terminal: \`wcf run ${program.id} --client\``);
      }
      if (!context.json) context.print('Press Ctrl+C to stop.');
      return interrupted;
    },
  });
  if (!anyPort && problem?.message.includes('AddressAlreadyInUse')) {
    context.warn(`\`wcf serve ${program.id} --any-port\` takes free ports instead.`);
  }
  return ok ? 0 : 1;
}
