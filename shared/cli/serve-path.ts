import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { describeProblem } from '../runtime/config/problems.ts';
import { messageOf } from '../runtime/errors.ts';
import { AddressAlreadyInUseException, CommunicationException, observeServiceErrors } from '../runtime/index.ts';
import { listenOnFreePorts } from '../testing/network/index.ts';
import { httpOrigin } from '../tools/hosting/origin.ts';
import { hostServiceFile } from '../tools/hosting/service-file.ts';
import { startSite } from '../tools/site/index.ts';
import { type Application, asApplication, describeListening } from '../tutor/child/application.ts';
import { renderListening } from '../tutor/running/index.ts';
import { describeMessage, observeEachMessage } from '../tutor/trace/index.ts';
import { UserError } from '../tutor/user-error.ts';
import type { Context } from './context.ts';
import { interruption } from './interruption.ts';
import { portIn } from './port.ts';

export interface ServeOptions {
  readonly anyPort?: boolean;
  readonly trace?: boolean;
  readonly config?: string;
  readonly port?: string;
  readonly host?: string;
  readonly save?: string;
}

/** `wcf serve FILE` and `wcf serve FOLDER`. The user's code runs in this process, so a signal reaches it directly. */
export async function servePath(context: Context, path: string, options: ServeOptions): Promise<never> {
  const toStandardOutput = process.stdout.write.bind(process.stdout);
  if (context.json) process.stdout.write = process.stderr.write.bind(process.stderr);
  if (options.trace) observeEachMessage((event) => context.print(`${describeMessage(event)}\n`));
  observeServiceErrors(({ error, operation }) => context.warn(`${operation ?? 'A service'} failed: ${error}`));
  const application = await start(context, path, options).catch((error) => Promise.reject(explained(error)));

  const interrupted = interruption();
  // One service's stray error must not take the others down.
  process.removeAllListeners('uncaughtException');
  process.on('uncaughtException', (error) => context.warn(`Nothing caught this error: ${messageOf(error)}`));
  const listening = describeListening(application);
  toStandardOutput(
    `${context.json ? JSON.stringify(listening) : `${renderListening(listening)}\nPress Ctrl+C to stop.`}\n`,
  );
  await interrupted;
  try {
    await application.close();
  } catch (error) {
    context.warn(messageOf(error));
  }
  // A timer or a connection that a service left open would keep the process alive.
  process.exit(0);
}

async function start(context: Context, path: string, options: ServeOptions): Promise<Application> {
  const { anyPort, config, host = 'localhost' } = options;
  if (options.save) throw new UserError('--save is for a sample, not for a module or a site.', 'Leave --save out.');
  const port = anyPort ? 0 : portIn(options.port ?? '8000');
  if (statSync(path).isDirectory()) {
    if (config) throw new UserError('A site is configured by the Web.config in its folder.', 'Leave --config out.');
    process.env.WCF_DATA_DIR ||= resolve(path, 'App_Data');
    return asApplication(await startSite(path, { port, host, log: (text) => context.warn(text) }));
  }
  if (anyPort) listenOnFreePorts();
  const hosts = await hostServiceFile(path, {
    config,
    origin: httpOrigin(host, port),
    onWarning: (problem) => context.warn(`Warning: ${describeProblem(problem)}`),
  });
  return asApplication(hosts);
}

function explained(error: unknown): UserError {
  if (error instanceof UserError) return error;
  const fix = error instanceof AddressAlreadyInUseException ? 'Or add --any-port, to take free ports.' : undefined;
  const kind = error instanceof Error && error.name !== 'Error' ? `${error.name}: ` : '';
  return new UserError(kind + messageOf(error), fix, error instanceof CommunicationException ? 1 : 2);
}
