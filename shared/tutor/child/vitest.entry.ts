/** What `vitest` means to a check file under the tutor. docs/testing-library.md lists what it offers. */
import { fn, spyOn } from '@vitest/spy';
import { inspectSeals } from './seals.ts';
import { suite } from './suite.ts';

export { expect } from './expect.ts';

type Body = () => unknown;

export function test(name: string, ...rest: [Body] | [{ meta?: { points?: number } }, Body]): void {
  inspectSeals();
  const [options, body] = typeof rest[0] === 'function' ? [undefined, rest[0]] : [rest[0], rest[1] as Body];
  suite.tests.push({ name, points: options?.meta?.points ?? 0, body });
}

export const beforeAll = (body: Body): void => void suite.beforeAll.push(body);
export const afterAll = (body: Body): void => void suite.afterAll.push(body);
export const beforeEach = (body: Body): void => void suite.beforeEach.push(body);
export const afterEach = (body: Body): void => void suite.afterEach.push(body);
export const vi = { fn, spyOn };
