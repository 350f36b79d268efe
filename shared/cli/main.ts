import { join } from 'node:path';
import chalk from 'chalk';
import { Command, CommanderError } from 'commander';
import { messageOf } from '../runtime/errors.ts';
import { asTyped, command, quoted, shownPath } from '../tutor/as-typed.ts';
import { nearestName } from '../tutor/catalog/index.ts';
import { packageRoot } from '../tutor/installation.ts';
import { readText } from '../tutor/text-file.ts';
import { UserError } from '../tutor/user-error.ts';
import { locateWorkspace } from '../tutor/workspace/index.ts';
import { type CommandEntry, commands } from './commands.ts';
import { Context, type GlobalOptions } from './context.ts';
import { guardProcess, reportFailure } from './failure.ts';
import { overview } from './help.ts';
import { findInvocation } from './invocation.ts';
import { printJsonFailure } from './json-output.ts';

async function run(load: CommandEntry['load'], parsed: Command): Promise<void> {
  const options = parsed.optsWithGlobals<GlobalOptions>();
  if (options.workspace) {
    process.env.WCF_COMMAND = command(`--workspace ${quoted(shownPath(locateWorkspace(options.workspace)))}`);
  }
  const { default: action } = await load();
  const status = await action(new Context(options), parsed.args, options as never);
  if (typeof status === 'number') process.exitCode = status;
}

function unknownCommand(program: Command, name: string): UserError {
  const nearest = nearestName(
    name,
    program.commands.map((each) => each.name()),
  );
  const guess = nearest ? `Did you mean \`wcf ${nearest}\`? ` : '';
  return new UserError(`There is no command called "${name}".`, `${guess}\`wcf --help\` lists the commands.`);
}

function addOption(subcommand: Command, flags: string, description: string): void {
  const gather = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  if (flags.endsWith('>...')) subcommand.option(flags, description, gather);
  else subcommand.option(flags, description);
}

/** When the first argument is a command, the others need not be described. */
function createProgram([first]: readonly string[]): Command {
  const program = new Command(command(' ').trim())
    .option('--workspace <dir>', 'Keep your work in this folder')
    .option('--json', 'Print one JSON value')
    .option('-y, --yes', 'Answer yes to any confirmation')
    .version(JSON.parse(readText(join(packageRoot, 'package.json'))).version, '-V, --version', 'Print the version')
    .helpOption('-h, --help', 'Explain a command')
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError(`\`${command('--help')}\` lists the commands, and --help after one explains it.`)
    .exitOverride();
  const named = commands.filter(({ usage }) => usage.split(' ')[0] === first);
  for (const { usage, summary, options = {}, load } of named.length > 0 ? named : commands) {
    const subcommand = program.command(usage).description(summary);
    for (const [flags, description] of Object.entries(options)) addOption(subcommand, flags, description);
    subcommand.action(() => run(load, subcommand));
  }
  program.helpInformation = overview;
  return program.allowExcessArguments().action(() => {
    const [name, topic] = program.args;
    if (name === 'help') (program.commands.find((each) => each.name() === topic) ?? program).help();
    if (name !== undefined) throw unknownCommand(program, name);
    return run(() => import('./resume.ts'), program);
  });
}

function honourNoColor(): void {
  if (!process.env.NO_COLOR) return;
  chalk.level = 0;
  process.env.FORCE_COLOR = '0'; // The only word that chalk, in child processes, listens to.
}

/** The `wcf` command. Sets the exit status: 0 fine, 1 a check or a call failed, 2 the input was wrong. */
export async function main(args: readonly string[]): Promise<void> {
  guardProcess();
  honourNoColor();
  try {
    const { cwd, start, workspace } = findInvocation(process.env, process.cwd());
    if (workspace) process.env.WCF_WORKSPACE = workspace;
    process.chdir(cwd);
    process.env.WCF_COMMAND = start;
    // What the tutor starts, an editor with a shell in it for one, is not itself an npm script.
    delete process.env.npm_lifecycle_script;
    await createProgram(args).parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else process.exitCode = reportFailure(error);
    if (process.exitCode !== 0 && args.includes('--json')) printJsonFailure(asTyped(messageOf(error)));
  }
}
