/** The process that runs a learner's code. It loads what it can ahead, takes one job, and is killed after it. */
import { register } from 'node:module';
import { join } from 'node:path';
import { WriteStream } from 'node:tty';
import { pathToFileURL } from 'node:url';
import { redirectOutput } from '../../testing/output.ts';
import { builtPath } from '../installation.ts';
import { describeError, withOwnFrames } from './describe-error.ts';
import { endAsOrphan, type Owner } from './orphan.ts';
import { placeInStack } from './places.ts';
import { problems } from './problems.ts';
import type { Command, Job } from './protocol.ts';
import { runChecks } from './run-checks.ts';
import { runHostAndClient } from './run-program.ts';
import { type Send, senderFor } from './send.ts';
import { tick, type Watch } from './watchdog.ts';

const owner: Owner = { pid: Number(process.argv[2]), scratch: process.argv[3] ?? '' };

function enterStage({ root, dir, dataDir, work }: Job): void {
  process.chdir(dir);
  process.env.WCF_DATA_DIR = dataDir;
  // Pipes live in the temporary folder, so a program that others must reach keeps the machine's.
  if (work.type === 'run' && work.network !== 'private') return;
  for (const name of ['TMPDIR', 'TMP', 'TEMP']) process.env[name] = join(root, 'tmp');
}

function startHooks(job: Job): void {
  const pulse = new Int32Array(new SharedArrayBuffer(4));
  setInterval(() => Atomics.store(pulse, 0, 0), tick).unref();
  const data: Watch = { job, owner, pulse };
  register(pathToFileURL(builtPath('tutor/child/hooks.entry.ts')), { data });
  process.setSourceMapsEnabled(true);
  Error.stackTraceLimit = 50;
}

function interceptProcess({ dir, work }: Job, send: Send): void {
  redirectOutput((text) => send({ type: 'output', text: withOwnFrames(dir, text) }));
  if (work.type === 'run' && work.terminal) {
    const { getColorDepth, hasColors } = WriteStream.prototype;
    Object.assign(process.stdout, { isTTY: true, getColorDepth, hasColors }, work.terminal);
  }
  process.exit = (code): never => {
    const call = new Error('process.exit was called');
    send({ type: 'problem', problem: problems.exit(`process.exit(${code ?? ''})`, placeInStack(dir, call.stack)) });
    throw call;
  };
}

async function perform(job: Job): Promise<void> {
  const send = senderFor(job);
  // While the channel to the tutor holds the event loop open, a promise that nothing can settle goes unnoticed.
  process.removeAllListeners('disconnect').channel?.unref();
  enterStage(job);
  startHooks(job);
  interceptProcess(job, send);
  try {
    const { work } = job;
    const problem = await (work.type === 'check' ? runChecks(job, work, send) : runHostAndClient(job, work, send));
    send(problem ? { type: 'problem', problem } : { type: 'done' });
  } catch (error) {
    send({ type: 'problem', problem: { kind: 'error', ...describeError(job.dir, error) } });
  }
}

// Until there is a job there is no watchdog to notice that the tutor has gone.
process.on('disconnect', () => endAsOrphan(owner));
// On Windows, Ctrl+C reaches this process too. The tutor decides what it means.
process.on('SIGINT', () => {});
process.on('message', (command: Command) => {
  if (command.type === 'start') void perform(command.job);
});
