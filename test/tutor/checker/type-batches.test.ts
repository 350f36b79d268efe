import { beforeEach, expect, test, vi } from 'vitest';
import { TypeBatches } from '../../../shared/tutor/checker/type-batches.ts';
import { typeCheck } from '../../../shared/tutor/checker/type-check.ts';

vi.mock('../../../shared/tutor/checker/type-check.ts', () => ({
  typeCheck: vi.fn(async (units) => units.map(({ dir }) => [{ code: 2322, message: `in ${dir}`, place: {} }])),
}));
beforeEach(() => void vi.mocked(typeCheck).mockClear());

const runs = () => vi.mocked(typeCheck).mock.calls.map(([units]) => units.map(({ dir }) => dir));

test('answers that join a queue one by one still share runs of the compiler', async () => {
  const batches = new TypeBatches(1000);
  const ask = (dir) => ({ dir, ...batches.check({ dir, files: ['a.ts'] }, false) });
  const queue = ['a', 'b', 'c'].map(ask);
  const later = [...'defg'];
  for (const { dir, need, errors } of queue) {
    need();
    expect(await errors).toMatchObject([{ message: `in ${dir}` }]);
    queue.push(...later.splice(0, 1).map(ask));
  }
  expect(runs()).toEqual([['a', 'b', 'c'], ['d', 'e', 'f'], ['g']]);
});

test('an answer that declares globals gets a run of its own', async () => {
  const batches = new TypeBatches(1000);
  const pending = ['a', 'b', 'c'].map((dir) => batches.check({ dir, files: ['a.ts'] }, dir === 'b'));
  pending[0].need();
  await Promise.all(pending.map(({ errors }) => errors));
  expect(runs()).toEqual([['a', 'c'], ['b']]);
});
