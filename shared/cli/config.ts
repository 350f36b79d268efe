import { basename, join, resolve } from 'node:path';
import chalk from 'chalk';
import { type Configuration, loadConfig } from '../runtime/config/configuration.ts';
import { type ConfigProblem, ConfigurationErrorsException } from '../runtime/config/problems.ts';
import type { ConfiguredEndpoint } from '../runtime/config/report.ts';
import { ArgumentException } from '../runtime/errors.ts';
import { counted } from '../runtime/wording.ts';
import { shownPath } from '../tutor/as-typed.ts';
import { type Program, programOf } from '../tutor/running/index.ts';
import { wrap } from '../tutor/screens/layout.ts';
import { UserError } from '../tutor/user-error.ts';
import type { Context } from './context.ts';
import { courseItem } from './course-item.ts';

const labelWidth = 10;

/** `wcf config FILE`, or each config file of a sample or an exercise. The status is 1 if the file has errors, and 2 if it cannot be read at all. */
export default function explainConfig(context: Context, [name = '']: string[]): number {
  const item = courseItem(context, name);
  const files = item ? configFilesOf(programOf(item, context.workspace)) : [resolve(name)];
  const reports = files.map((file, index) => {
    if (item) context.print(`${index > 0 ? '\n' : ''}${chalk.underline(shownPath(file))}\n`);
    return explainFile(context, file);
  });
  if (context.json) {
    const [services, clients, problems] = (['services', 'clients', 'problems'] as const).map((part) =>
      reports.flatMap((report) => report[part]),
    );
    context.printJson({ services, clients, problems });
  }
  return Math.max(...reports.map(({ status }) => status));
}

function configFilesOf({ id, dir, files }: Program): string[] {
  const names = [...files.keys()].filter((file) => /\.config$/i.test(file)).sort();
  if (names.length > 0) return names.map((file) => join(dir, file));
  throw new UserError(`${id} has no config file.`, 'Name a file, or a sample that has one, such as awards-config.');
}

interface Report {
  readonly services: readonly object[];
  readonly clients: readonly object[];
  readonly problems: readonly object[];
  readonly status: number;
}

function explainFile(context: Context, file: string): Report {
  const config = read(file);
  const isUnreadable = config instanceof ConfigurationErrorsException;
  const problems = config.problems.map((problem) => ({
    line: problem.line,
    severity: problem.severity,
    message: problem.file === file ? problem.message : `In ${basename(problem.file ?? '')}: ${problem.message}`,
  }));
  if (isUnreadable) {
    context.warn(config.message);
    return { services: [], clients: [], problems, status: 2 };
  }
  if (!context.json)
    context.print([...explain(config, context.width), ...listProblems(problems, context.width)].join('\n'));
  return { ...endpointsJson(config), problems, status: problems.some(({ severity }) => severity === 'error') ? 1 : 0 };
}

function read(file: string): Configuration | ConfigurationErrorsException {
  try {
    return loadConfig(file);
  } catch (error) {
    if (error instanceof ConfigurationErrorsException) return error;
    throw error instanceof ArgumentException ? new UserError(error.message) : error;
  }
}

function endpointsJson(config: Configuration): Pick<Report, 'services' | 'clients'> {
  const abc = ({ address, binding, contract }: ConfiguredEndpoint): object => ({ address, binding, contract });
  return {
    services: config.services.map(({ name, endpoints }) => ({ name, endpoints: endpoints.map(abc) })),
    clients: config.clients.map((client) => ({ name: client.name, ...abc(client) })),
  };
}

function explain({ services, clients, defaults, serviceActivations }: Configuration, width: number): string[] {
  const lines = [
    ...services.flatMap(({ name, line, baseAddresses, behaviors, endpoints }) => [
      heading(`Service ${name}`, line),
      ...baseAddresses.map((address) => row('base', address)),
      row('behaviors', behaviors.join(', ') || 'none'),
      ...endpoints.flatMap((endpoint) => ['', ...describeEndpoint(endpoint, width)]),
      ...(endpoints.length === 0
        ? [row('endpoints', 'default ones, at the base addresses that its host gives it')]
        : []),
      '',
    ]),
    ...clients.flatMap((client) => [
      heading(`Client ${client.name || '(no name)'}`, client.line),
      ...describeEndpoint(client, width),
      '',
    ]),
    ...serviceActivations.flatMap(({ relativeAddress, service }) => [
      chalk.bold(`Activation ${relativeAddress}`),
      row('service', service),
      '',
    ]),
  ];
  if (services.length + clients.length > 0) return lines;
  return [
    ...lines,
    'The file names no service and no client. A service hosted with it gets:',
    row('endpoints', `default ones, with ${defaults.binding} on http`),
    row('behaviors', defaults.behaviors.join(', ') || 'none'),
    '',
  ];
}

function describeEndpoint(
  { address, binding, contract, security, maxReceivedMessageSize, options }: ConfiguredEndpoint,
  width: number,
): string[] {
  const notes = [
    security !== 'None' && `security ${security}`,
    maxReceivedMessageSize && `receives up to ${maxReceivedMessageSize.toLocaleString('en-US')} bytes`,
  ].filter(Boolean);
  return [
    row('address', address.includes('://') ? address : `'${address}', relative to a base address`),
    row('binding', [binding, ...notes].join(', ')),
    ...(options ? describeOptions(options, width) : []),
    row('contract', contract ?? "each of the class's (a default endpoint)"),
  ];
}

function describeOptions(
  { name, line, settings }: NonNullable<ConfiguredEndpoint['options']>,
  width: number,
): string[] {
  const source = `from ${name ? `'${name}'` : 'the nameless <binding>'} (line ${line})`;
  const text = settings.length > 0 ? `${source}: ${settings.join(', ')}` : source;
  return wrap(text, width - labelWidth - 2).map((part, index) => row(index === 0 ? 'options' : '', part));
}

function listProblems(problems: readonly ConfigProblem[], width: number): string[] {
  const count = (severity: string): string =>
    counted(problems.filter((problem) => problem.severity === severity).length, severity);
  return [
    ...problems.flatMap(({ line, severity, message }) => [
      (severity === 'error' ? chalk.red : chalk.yellow)(`Line ${line}: ${severity}`),
      ...wrap(message, width - 2).map((text) => `  ${text}`),
      '',
    ]),
    problems.length === 0 ? chalk.green('No problems.') : `${count('error')}, ${count('warning')}.`,
  ];
}

function heading(title: string, line: number): string {
  return `${chalk.bold(title)} ${chalk.dim(`(line ${line})`)}`;
}

function row(label: string, value: string): string {
  return `  ${chalk.dim(label.padEnd(labelWidth))}${value}`;
}
