import { expect, it } from 'vitest';
import { Semaphore } from '../../../shared/runtime/dispatch/semaphore.ts';
import { Turn } from '../../../shared/runtime/dispatch/turn.ts';

const tick = () => new Promise(setImmediate);

it('does not wait for its own lock when a reentrant operation calls out while getting it back', async () => {
  const lock = new Semaphore(1);
  const [mine, other] = [new Turn(lock, {}, true), new Turn(lock, {}, true)];
  const callOut = (call: () => Promise<unknown>) => mine.callOut({} as never, undefined, call);
  await mine.take();
  const first = callOut(() => other.take());
  await tick();
  const second = callOut(tick);
  other.end();
  await Promise.all([first, second]);
  const next = lock.acquire();
  expect(next).toBeInstanceOf(Promise);
  mine.end();
  await next;
});
