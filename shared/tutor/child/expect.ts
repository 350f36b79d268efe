import {
  ASYMMETRIC_MATCHERS_OBJECT,
  ChaiStyleAssertions,
  chai,
  customMatchers,
  type ExpectStatic,
  GLOBAL_EXPECT,
  getState,
  JEST_MATCHERS_OBJECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
} from '@vitest/expect';
import { inspectSeals, type Sealed } from './seals.ts';

/** Vitest's own matchers, put together without its runner, which takes longer to start than the checks take to run. */
function createExpect(): ExpectStatic {
  for (const plugin of [JestExtend, JestChaiExpect, ChaiStyleAssertions, JestAsymmetricMatchers]) chai.use(plugin);
  // At chai's default of 40, a few printed lines would show in a failure as `[ Array(3) ]`.
  chai.config.truncateThreshold = 400;
  const created = ((value: unknown, message?: string) => {
    inspectSeals();
    return chai.expect(value, message);
  }) as unknown as ExpectStatic;
  Object.assign(created, chai.expect, Reflect.get(globalThis, ASYMMETRIC_MATCHERS_OBJECT), {
    getState: () => getState(created),
    extend: (matchers: object) => Reflect.get(chai.expect, 'extend').call(chai.expect, created, matchers),
    unreachable: (message = 'This line should not be reached') => chai.assert.fail(message),
  });
  setState({ assertionCalls: 0 }, created);
  Reflect.set(globalThis, GLOBAL_EXPECT, created);
  created.extend(customMatchers);
  return created;
}

export const expect: ExpectStatic = createExpect();

const registry: { customEqualityTesters: object } = Reflect.get(globalThis, JEST_MATCHERS_OBJECT);

/** The parts of `expect` that code can reach through the global object. */
export const matcherParts: readonly Sealed[] = [
  { name: 'expect', object: expect },
  { name: 'expect()', object: chai.Assertion.prototype },
  { name: 'expect', object: registry },
  { name: 'expect.equalityTesters', object: registry.customEqualityTesters },
];
