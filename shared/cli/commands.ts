import type { Context } from './context.ts';

/** A command's module exports this as its default. If it returns a number, that is the exit status. */
type Run = (context: Context, args: string[], options: never) => unknown;

export interface CommandEntry {
  /** The name, then the arguments in commander's notation. */
  readonly usage: string;
  /** At most 44 characters, so that the help has one line for each command. */
  readonly summary: string;
  /** The help only names such a command, so that it fits on one screen. */
  readonly isBrief?: boolean;
  /** Descriptions by flags. `--flag <value...>` takes several values, and `--flag <value>...` may be repeated. */
  readonly options?: Readonly<Record<string, string>>;
  /** Loads the module, which happens only when the command runs. */
  readonly load: () => Promise<{ default: Run }>;
}

function entry(
  usage: string,
  summary: string,
  load: CommandEntry['load'],
  options?: CommandEntry['options'],
): CommandEntry {
  return { usage, summary, load, options };
}

const brief = (command: CommandEntry): CommandEntry => ({ ...command, isBrief: true });

const chapters = { '--chapter <name>...': 'Only this chapter, or a list such as 1,3,5-8; may be repeated' };

const credentials = {
  '--user <name>': 'Log in with this name, where a service asks',
  '--password <text>': 'Its password, unless that is in WCF_PASSWORD',
  '--trust <file>': 'Trust this certificate, and no other',
};

const assignment = {
  '--chapter <name>...': 'Grade this chapter, or a list such as 1,3,5-8; may be repeated',
  '--exercise <name>...': 'Grade this exercise; may be repeated',
  '--checks <dir>': 'Add the private checks in this folder',
};

/** Every command, in the order of `wcf --help`. */
export const commands: readonly CommandEntry[] = [
  // Learning
  entry('list', 'Chapters and exercises, with your progress', () => import('./list.ts')),
  entry('lesson [chapter]', 'Read a lesson', () => import('./lesson.ts')),
  entry('task [exercise]', 'Go to an exercise and show its task', () => import('./task.ts'), {
    '--edit': 'Open your file in your editor',
  }),
  entry('hint [exercise]', 'Show the next hint', () => import('./hint.ts')),
  entry('solution [exercise]', 'Show the solution', () => import('./solution.ts')),
  entry('diff [exercise]', 'Compare your code with the solution', () => import('./diff.ts')),
  entry('reset [exercise]', 'Start over, with a backup', () => import('./reset.ts')),
  entry('quiz [chapter]', "Answer a chapter's questions", () => import('./quiz.ts'), {
    '--answers <numbers>': 'Mark these answers, such as 2,1,3',
  }),
  entry('play <sample>', 'Copy a sample, to change it freely', () => import('./play.ts')),
  entry('init <dir>', 'Make a workspace in any folder', () => import('./init.ts')),

  // Checking and running
  entry('check [name...]', 'Check an exercise or a chapter', () => import('./check.ts'), {
    '--all': 'Check every exercise, and rebuild the progress',
    '--watch': 'Check again at every save',
  }),
  entry('run [name]', 'Run a sample or your exercise', () => import('./run.ts'), {
    '--trace': 'Show each message',
    '--client': 'Run only the client, for a host in another terminal',
  }),
  entry('serve [name]', 'Host a sample, exercise, module or site', () => import('./serve.ts'), {
    '--any-port': 'Listen on free ports, not those written',
    '--config <file>': 'Host it from this App.config',
    '--port <number>': 'The port of a site, or of a module with no config',
    '--host <name>': 'Its host name; 0.0.0.0 lets other machines in',
    '--save <file>': "Keep the products sample's data in this XML file",
    '--trace': 'Show each message',
  }),

  // A developer's tools
  entry('call <wsdl> [op] [args...]', "List a service's operations, or call one", () => import('./call.ts'), {
    '--endpoint <name>': 'Use this endpoint, or one with this binding',
    '--address <url>': 'Send here, not to the address in the WSDL',
    '--trace': 'Show each message',
    ...credentials,
  }),
  entry('test-client [name]', 'Call a WSDL or a sample from a browser', () => import('./test-client.ts'), {
    '--port <number>': 'Serve the page on this port',
    ...credentials,
  }),
  entry('svcutil <wsdl...>', 'Write contracts and a typed client', () => import('./svcutil.ts'), {
    '--out <file>': 'Write the TypeScript here',
    '--config <file>': "Write the client's App.config too",
    ...credentials,
    '--into <name>': 'Write in your copy of this exercise or sample',
  }),
  entry('config <file>', "Explain an App.config, or an exercise's", () => import('./config.ts')),

  // Teaching
  entry('grade <dir...>', "Grade students' folders and zips", () => import('./grade.ts'), {
    '--format <format>': 'table, csv, json, html or gradescope',
    '--out <file>': 'Write here. The ending .csv, .json or .html sets the format',
    ...assignment,
    '--as <student|class>': 'What each folder holds, if the guess is wrong',
  }),
  entry('handouts', 'Write the course as a site, with slides', () => import('./handouts.ts'), {
    '--out <dir>': 'Write the site in this folder',
    '--instructor': 'Add solutions, hints, answers and teaching notes',
    ...chapters,
  }),
  brief(entry('course <dir>', 'Copy chapters into a course of your own', () => import('./course.ts'), chapters)),
  brief(entry('new <chapter> <id>', 'Add an exercise to a chapter', () => import('./new.ts'))),
  brief(
    entry('pack', 'Make a student package, without solutions', () => import('./pack.ts'), {
      '--out <file>': 'Write here, not to wcf-workshop-student.tgz',
      ...chapters,
    }),
  ),
  brief(
    entry('autograder', "Build Gradescope's autograder zip", () => import('./autograder.ts'), {
      '--out <file>': 'Write here, not to autograder.zip',
      ...assignment,
    }),
  ),
  entry('verify [name...]', 'Prove the course, or a part of it', () => import('./verify.ts')),
];
