import { expect, onTestFinished, test } from 'vitest';
import { XmlException } from '../../shared/runtime/index.ts';
import { fuzz } from './engine.ts';
import { Random } from './random.ts';
import { TARGETS } from './targets/index.ts';

test.each(Object.entries(TARGETS))('a short seeded run finds no fault in %s', async (_, target) => {
  const { accepted, refused, findings } = await fuzz(target, { seed: 1, cases: 100 });
  expect(findings.map(({ index, problem }) => `Case ${index}: ${problem}`)).toEqual([]);
  // Inputs that were all refused, or all accepted, would prove little.
  expect(Math.min(accepted, refused)).toBeGreaterThan(0);
});

test.each(Object.entries(TARGETS))('a seed and a case give the same input again in %s', async (_, target) => {
  const { generate, stop } = await target();
  onTestFinished(() => stop?.());
  const inputs = () => [0, 1, 2, 3].map((index) => generate(new Random(7, index)).toString('hex'));
  expect(inputs()).toEqual(inputs());
});

function pollute() {
  onTestFinished(() => void Reflect.deleteProperty(Array.prototype, 'polluted'));
  Object.defineProperty(Array.prototype, 'polluted', { value: 1, configurable: true });
}

test.each([
  ['threw TypeError', { run: () => null.length }],
  ['threw RangeError', { run: () => Promise.reject(new XmlException('Bad.', { cause: new RangeError('Deep.') })) }],
  ['changed a prototype', { run: pollute }],
  ['next good call failed', { run() {}, checkAlive: () => Promise.reject(new Error('Gone.')) }],
])('the fuzzer notices: %s', async (problem, subject) => {
  const { findings } = await fuzz(() => ({ generate: () => Buffer.of(), ...subject }), { seed: 1, cases: 1 });
  expect(findings).toMatchObject([{ problem: expect.stringContaining(problem) }]);
});
