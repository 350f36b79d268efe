import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { InvalidDataException, observeServiceErrors } from '../../runtime/index.ts';
import { listenOnFreePorts, usePrivateNetwork } from '../../testing/network/index.ts';
import { describeMessage, observeEachMessage } from '../trace/index.ts';
import { type Application, asApplication, describeListening } from './application.ts';
import { describeError, describeLoadError, describeUncaught, tidy } from './describe-error.ts';
import { hostsLeftOpen } from './left-open.ts';
import { renamePipes } from './pipe-names.ts';
import type { Command, Job, Problem, RunWork } from './protocol.ts';
import { queuesServed } from './queues.ts';
import type { Send } from './send.ts';
import { StepTimer } from './step.ts';

type Main = (...args: unknown[]) => unknown;

function nextCommand<T extends Command['type']>(type: T): Promise<Command & { type: T }> {
  return new Promise((resolve) => {
    const listener = (command: Command): void => {
      if (command.type !== type) return;
      process.off('message', listener).channel?.unref();
      resolve(command as Command & { type: T });
    };
    process.on('message', listener).channel?.ref();
  });
}

/** The function that a file of the program exports; undefined when there is no such file. */
async function loadMain({ dir }: Job, file: string, name: string): Promise<Main | undefined> {
  if (!existsSync(join(dir, file))) return undefined;
  const main = (await import(pathToFileURL(join(dir, file)).href))[name];
  if (typeof main === 'function') return main;
  throw new SyntaxError(`The module './${file}' does not provide an export named '${name}'`);
}

/** A client that makes thousands of calls would bury its own output. A host that is being served shows them all. */
const mostTracedInRun = 200;

function traceMessages(dir: string, most: number, send: Send): void {
  let count = 0;
  observeEachMessage((event) => {
    if (++count <= most) send({ type: 'trace', text: tidy(dir, describeMessage(event)) });
    if (count === most + 1) send({ type: 'trace', text: `The trace stops here, after ${most} messages.` });
  });
}

function prepare({ dir }: Job, { network, trace, parts }: RunWork, send: Send): void {
  if (network === 'private') usePrivateNetwork();
  if (network === 'any-port') {
    listenOnFreePorts();
    renamePipes();
  }
  if (trace) traceMessages(dir, parts === 'host' ? Infinity : mostTracedInRun, send);
  observeServiceErrors(({ error }) => send({ type: 'service-error', error: describeError(dir, error) }));
  process.on('uncaughtException', (error) => send({ type: 'problem', problem: describeUncaught(dir, error) }));
}

function askingThrough(send: Send, timer: StepTimer): (question: string, fallback?: string) => Promise<string> {
  return async (question, fallback = '') => {
    timer.pause();
    const answer = nextCommand('answer');
    send({ type: 'ask', question: String(question), fallback: String(fallback) });
    const { text } = await answer;
    timer.start();
    return text;
  };
}

async function runTheClient(
  main: Main,
  application: Application | undefined,
  timer: StepTimer,
  send: Send,
): Promise<void> {
  timer.start('runClient()');
  await main(askingThrough(send, timer));
  timer.start('emptying its queues');
  await queuesServed(application);
}

async function serveUntilStopped(application: Application, timer: StepTimer, send: Send): Promise<void> {
  timer.pause();
  const stop = nextCommand('stop');
  send({ type: 'listening', listening: describeListening(application) });
  await stop;
}

/** Opens the hosts, runs the client or waits to be stopped, and closes them. Gives the problem, if there was one. */
export async function runHostAndClient(job: Job, work: RunWork, send: Send): Promise<Problem | undefined> {
  const timer = new StepTimer(job.limits, send);
  prepare(job, work, send);

  timer.start('loading');
  let startHost: Main | undefined;
  let runClient: Main | undefined;
  try {
    if (work.parts !== 'client') startHost = await loadMain(job, 'host.ts', 'startHost');
    if (work.parts !== 'host') runClient = await loadMain(job, 'client.ts', 'runClient');
  } catch (error) {
    return describeLoadError(job.dir, error);
  }

  if (work.saveTo && !startHost?.length) {
    return { kind: 'error', message: 'This host takes no file to save to. Leave --save out.' };
  }

  timer.start('startHost()');
  let application: Application | undefined;
  try {
    application = startHost && asApplication(await startHost(work.saveTo));
  } catch (error) {
    if (!(error instanceof InvalidDataException)) throw error;
    // The file is at fault, so no line of the program is shown.
    return { kind: 'refused-data', message: tidy(job.dir, error.message) };
  }
  if (runClient) await runTheClient(runClient, application, timer, send);
  else if (application) await serveUntilStopped(application, timer, send);

  timer.start('closing its hosts');
  await application?.close();
  await setImmediate();
  return hostsLeftOpen();
}
