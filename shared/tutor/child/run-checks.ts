import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { usePrivateNetwork } from '../../testing/network/index.ts';
import { describeFailure, describeLoadError, describeUncaught } from './describe-error.ts';
import { Evidence } from './evidence.ts';
import { matcherParts } from './expect.ts';
import { fenceIn } from './fence.ts';
import { hostsLeftOpen } from './left-open.ts';
import { problems } from './problems.ts';
import { type CheckWork, checkFileName, type Failure, type Job, type Problem } from './protocol.ts';
import { inspectSeals, seal } from './seals.ts';
import type { Send } from './send.ts';
import { StepTimer } from './step.ts';
import { suite, type Test } from './suite.ts';

async function runAll(bodies: readonly (() => unknown)[]): Promise<void> {
  for (const body of bodies) await body();
}

async function runTest({ body }: Test, { dir }: Job, evidence: Evidence): Promise<Failure | undefined> {
  evidence.clear();
  try {
    await runAll([...suite.beforeEach, body]).finally(() => runAll(suite.afterEach));
    // Node reports a rejection that nobody handled only when the current turn of the event loop is over.
    await setImmediate();
    return undefined;
  } catch (error) {
    await setImmediate();
    return evidence.explain(describeFailure(dir, error));
  }
}

/** Loads the check file and runs its checks in order. Gives the problem that kept it from doing so, if any. */
export async function runChecks(job: Job, work: CheckWork, send: Send): Promise<Problem | undefined> {
  const timer = new StepTimer(job.limits, send);
  const evidence = new Evidence(job.dir, work.learnerFiles);
  let uncaught: Failure | undefined;
  process.on('uncaughtException', (error) => {
    uncaught ??= describeUncaught(job.dir, error);
  });
  usePrivateNetwork();
  fenceIn(job, send);
  seal(matcherParts, (what) =>
    send({ type: 'problem', problem: { __proto__: null, ...problems.tampering(`changed ${what}`) } as Problem }),
  );

  timer.start('loading');
  try {
    await import(pathToFileURL(join(job.dir, checkFileName)).href);
    await runAll(suite.beforeAll);
  } catch (error) {
    return describeLoadError(job.dir, error);
  }
  send({ type: 'declared', checks: suite.tests.map(({ name, points }) => ({ name, points })) });

  for (const [index, test] of suite.tests.entries()) {
    send({ type: 'check-started', index });
    timer.start(`the check "${test.name}"`);
    const failure = await runTest(test, job, evidence);
    inspectSeals();
    send({ type: 'check-ended', index, failure: failure ?? uncaught });
    uncaught = undefined;
  }

  await runAll(suite.afterAll);
  return hostsLeftOpen();
}
