import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { formatWithOptions } from 'node:util';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const page = readFileSync(join(root, 'docs', 'runtime-api.md'), 'utf8');
const folder = mkdtempSync(join(tmpdir(), 'wcf-examples-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const examples = [...page.matchAll(/^```ts\n(.*?)^```/gms)].map(({ 1: code, index }) => {
  const line = page.slice(0, index).split('\n').length;
  const file = join(folder, `line-${line}.mts`);
  writeFileSync(file, code);
  return { line, file, printed: [...code.matchAll(/\/\/ → (.*)/g)].map((match) => match[1]) };
});

test.each(examples)('the example at line $line prints what it says', async ({ file, printed }) => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  await import(pathToFileURL(file).href);
  expect(printed).not.toEqual([]);
  expect(log.mock.calls.map((values) => formatWithOptions({ breakLength: Infinity }, ...values))).toEqual(printed);
});

test('every example passes the strict type check', () => {
  const compilerOptions = { typeRoots: [join(root, 'node_modules', '@types')] };
  const config = { extends: join(root, 'tsconfig.json'), compilerOptions, include: ['*.mts'] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  const tsc = join(root, 'node_modules', 'typescript', 'bin', 'tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
