import type { Debugger } from 'node:inspector';
import { createRequire, SourceMap } from 'node:module';
import { fileURLToPath } from 'node:url';
import { nameIn } from '../../tools/paths.ts';
import { endAsOrphan, isGone, type Owner } from './orphan.ts';
import { placeAt } from './places.ts';
import { problems } from './problems.ts';
import type { Job, Place } from './protocol.ts';
import { senderFor } from './send.ts';

/** What the thread beside the learner's code is told. */
export interface Watch {
  readonly job: Job;
  readonly owner: Owner;
  /** The watchdog counts its ticks here, and the main thread sets it to 0 whenever its event loop turns. */
  readonly pulse: Int32Array;
}

export const tick = 100;

function sourcePlace(job: Job, url: string | undefined, at: Debugger.Location): Place | undefined {
  if (!url?.startsWith('file:')) return undefined;
  const encoded = job.compiled[nameIn(job.dir, fileURLToPath(url))]?.split('base64,').at(-1);
  if (!encoded) return undefined;
  const map = new SourceMap(JSON.parse(Buffer.from(encoded, 'base64').toString()));
  const entry = map.findEntry(at.lineNumber, at.columnNumber ?? 0);
  return 'originalLine' in entry ? placeAt(job.dir, url, entry.originalLine + 1) : undefined;
}

/** Pauses the main thread, as a debugger would, to see which line of the learner's it is busy with. */
function busyPlace(job: Job): Promise<Place | undefined> {
  return new Promise((resolve) => {
    setTimeout(resolve, 1000, undefined);
    const { Session }: typeof import('node:inspector') = createRequire(import.meta.url)('node:inspector');
    const session = new Session();
    const urls = new Map<string, string>();
    session.connectToMainThread();
    session.on('Debugger.scriptParsed', ({ params }) => urls.set(params.scriptId, params.url));
    session.on('Debugger.paused', ({ params }) => {
      const places = params.callFrames.map(({ location }) => sourcePlace(job, urls.get(location.scriptId), location));
      resolve(places.find(Boolean));
    });
    session.post('Debugger.enable');
    session.post('Debugger.pause');
  });
}

/** Runs on a thread of its own, so it notices a blocked main thread, runaway memory and a dead tutor. */
export function startWatchdog({ job, owner, pulse }: Watch): void {
  const send = senderFor(job);
  const { limits } = job;
  const patience = Math.ceil((limits.time * 0.75) / tick);
  setInterval(async () => {
    if (isGone(owner)) endAsOrphan(owner);
    if (process.memoryUsage.rss() > limits.memory * 2 ** 20)
      send({ type: 'problem', problem: problems.memory(limits) });
    if (Atomics.add(pulse, 0, 1) !== patience) return;
    const place = await busyPlace(job).catch(() => undefined);
    send({ type: 'problem', problem: problems.endlessLoop(patience * tick, place) });
  }, tick);
}
