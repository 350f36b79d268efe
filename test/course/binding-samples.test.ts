import { expect, test } from 'vitest';
import { createChannel, isFault, netNamedPipeBinding, netTcpBinding } from 'wcf-workshop';
import { ICalculator, MathFault } from '../../chapters/05-bindings/calculator/contract.ts';
import { IAwardService } from '../../chapters/06-sessions/awards/contract.ts';
import { getReady } from '../../scripts/ready.js';
import { loadCourse, resolveName } from '../../shared/tutor/catalog/index.ts';
import { packageRoot } from '../../shared/tutor/installation.ts';
import { runProgram, sampleProgram } from '../../shared/tutor/running/index.ts';

await getReady();

async function run(name: string, options) {
  const parts = [];
  const program = sampleProgram(resolveName(loadCourse(packageRoot), name, 'sample'));
  const { ok } = await runProgram(program, { write: (text) => parts.push(text), limits: { time: 60_000 }, ...options });
  expect(ok, parts.join('')).toBe(true);
  return parts.join('');
}

/** Serves a sample as --any-port does, while `use` runs with the address of one binding's endpoint. */
async function serving(name: string, wanted: string, use: (address: string) => Promise<void>) {
  const whileListening = ({ endpoints }) => use(endpoints.find(({ binding }) => binding === wanted).address);
  await run(name, { parts: 'host', network: 'any-port', whileListening });
}

test('two calculators run side by side, each at the pipe that it printed', { timeout: 60_000 }, () =>
  serving('calculator', 'netNamedPipeBinding', (first) =>
    serving('calculator', 'netNamedPipeBinding', async (second) => {
      expect(second).not.toBe(first);
      for (const address of [first, second]) {
        await using client = createChannel(ICalculator, netNamedPipeBinding(), address);
        expect(await client.Divide({ a: 1, b: 0 }).catch((error) => isFault(error, MathFault))).toBe(true);
        expect(await client.Divide({ a: -7, b: 2 })).toBe(-3);
      }
    }),
  ),
);

test("awards go to marks strictly above the session's own pass mark, which starts at 0", { timeout: 60_000 }, () =>
  serving('awards', 'netTcpBinding', async (address) => {
    const peopleToTest = [0, 1, 70, 71].map((Mark) => ({ Name: null, Mark }));
    await using strict = createChannel(IAwardService, netTcpBinding(), address);
    await using fresh = createChannel(IAwardService, netTcpBinding(), address);
    await strict.SetPassMark({ passMark: 70 });
    expect(await strict.GetAwardedPeople({ peopleToTest })).toEqual(peopleToTest.slice(3));
    expect(await fresh.GetAwardedPeople({ peopleToTest })).toEqual(peopleToTest.slice(1));
  }),
);

test('a trace marks binary messages, and only those', { timeout: 60_000 }, async () => {
  const titles = (await run('calculator', { trace: true })).match(/^client →.*/gm);
  expect(titles.map((title) => title.endsWith('binary)'))).toEqual([false, false, true, true, true]);
});

test('a trace tells the story of a reliable session, and keeps its URIs whole', { timeout: 60_000 }, async () => {
  const output = await run('awards', { trace: true, width: 80 });
  for (const note of ['asks to start it', 'message 1', 'has received 1 to 2; message 1', 'ends it']) {
    expect(output).toContain(`${note})`);
  }
  expect(output).toMatch(/^ +http:\S+\/SequenceAcknowledgement\n +<\/a:Action>/m);
});
