import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Child } from '../../../shared/tutor/child/child.ts';
import { programOf, runProgram, sampleProgram } from '../../../shared/tutor/running/index.ts';
import { readText } from '../../../shared/tutor/text-file.ts';
import { Workspace } from '../../../shared/tutor/workspace/index.ts';
import { exercise, folderWith, sample } from '../checker/fixture.ts';

async function run(program, options = {}) {
  const parts = [];
  const result = await runProgram(program, { write: (text) => parts.push(text), limits: { time: 60_000 }, ...options });
  return { ...result, output: parts.join('') };
}

function edited(file: string, find: string, replace: string) {
  const workspace = new Workspace(folderWith());
  const path = join(workspace.prepare(sample), file);
  writeFileSync(path, readText(path).replace(find, replace));
  return programOf(sample, workspace);
}

test('two runs at once on one port give the same trace, with each message once, within 80 columns', async () => {
  const [first, second] = await Promise.all([1, 2].map(() => run(sampleProgram(sample), { trace: true })));
  expect(first).toEqual(second);
  expect(first.output).toContain('client → service at http://localhost:8000/Tally');
  expect(first.output.match(/<word>banana<\/word>|<LengthResult>6</g)).toHaveLength(2);
  expect(first.output.split('\n').filter((line) => line.length > 80)).toEqual([]);
});

test("the client's questions reach whoever runs it", async () => {
  const { output } = await run(sampleProgram(sample), { ask: async (question) => question });
  expect(output).toBe('Which word? has 11 letters\n');
});

test("a played copy is the one that runs, and its service's hidden exception is shown", async () => {
  const { ok, output } = await run(edited('host.ts', 'return word.length', "throw new Error('lost count')"));
  expect(ok).toBe(false);
  expect(output).toMatch(/The service threw Error: lost count\n.*host\.ts:6/);
});

test('a client with the wrong port reaches nobody', async () => {
  const { problem } = await run(edited('client.ts', '(), address)', "(), 'http://localhost:8001/Tally')"));
  expect(problem.message).toMatch(/^EndpointNotFoundException/);
});

test('an exercise with neither host nor client is refused with the next step', async () => {
  await expect(run(programOf(exercise, new Workspace(folderWith())))).rejects.toThrow('nothing to run');
});

test('files that cannot be written leave no process waiting for them', async () => {
  const kill = vi.spyOn(Child.prototype, 'kill');
  onTestFinished(() => kill.mockRestore());
  const program = sampleProgram(sample);
  const files = new Map(program.files).set('host.ts/inside-a-file', '');
  await expect(run({ ...program, files })).rejects.toThrow(/EEXIST|ENOTDIR/);
  expect(kill).toHaveResolvedTimes(1);
});
