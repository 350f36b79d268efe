import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { exitStatusAfter, renderListening, runProgram } from '../tutor/running/index.ts';
import { UserError } from '../tutor/user-error.ts';
import type { Context } from './context.ts';
import { itemCalled } from './course-item.ts';
import { interruption } from './interruption.ts';
import { chooseProgram, lastingDataDir, outputOptions, servingLimits } from './programs.ts';
import { configured } from './serve-config.ts';
import type { ServeOptions } from './serve-path.ts';

/** A lesson writes `workspace/playground/NAME`, which has to reach the copy wherever the workspace is. */
function inWorkspace({ workspace }: Context, name: string): string {
  const [, sample] = /^workspace[\\/]playground[\\/]([\w-]+)[\\/]?$/.exec(name) ?? [];
  if (!sample || existsSync(name)) return name;
  const copy = resolve(workspace.root, 'playground', sample);
  if (existsSync(copy)) return copy;
  throw new UserError(`There is no folder ${name}.`, `\`wcf play ${sample}\` copies a sample there.`);
}

/** Whether a name means a module or a site, rather than a sample or an exercise, which may be given by its folder too. */
function isPath(context: Context, name: string): boolean {
  const found = statSync(name, { throwIfNoEntry: false });
  const isWrittenAsPath = /[\\/.]/.test(name);
  const isOurs = (): boolean => itemCalled(context, basename(name)) !== undefined;
  if (found?.isFile()) return true;
  if (!found) {
    if (!isWrittenAsPath || isOurs()) return false;
    throw new UserError(`There is no file or folder ${name}.`, 'Check the path and its spelling.');
  }
  if (isWrittenAsPath && readdirSync(name).some((file) => /\.svc$|^web\.config$/i.test(file))) return true;
  return name !== '.' && !isOurs();
}

/** `wcf serve`: hosts a sample, an exercise, a service module or a site on real ports until interrupted. */
export default async function serve(context: Context, [typed]: string[], options: ServeOptions): Promise<number> {
  const name = typed && inWorkspace(context, typed);
  if (name !== undefined && isPath(context, name))
    return (await import('./serve-path.ts')).servePath(context, name, options);
  const { anyPort, trace, config, port, host, save } = options;
  if (port ?? host) {
    throw new UserError(
      '--port and --host are for a service module or a site. A sample or an exercise has its own host.ts.',
      'Name the file with the service, as in `wcf serve service.ts --port 9000`.',
    );
  }
  const chosen = chooseProgram(context, name);
  const program = config === undefined ? chosen : configured(context, chosen, config);
  if (typeof program === 'string') {
    process.env.WCF_DATA_DIR = lastingDataDir(context, chosen);
    mkdirSync(process.env.WCF_DATA_DIR, { recursive: true });
    return (await import('./serve-path.ts')).servePath(context, program, options);
  }
  const interrupted = interruption();
  const { problem } = await runProgram(program, {
    ...outputOptions(context),
    parts: 'host',
    network: anyPort ? 'any-port' : 'real',
    saveTo: save && resolve(context.cwd, save),
    dataDir: lastingDataDir(context, program),
    limits: servingLimits,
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
  return exitStatusAfter(problem);
}
