// npm run fuzz [-- TARGET... --seconds N --seed S --case I]
// npm run fuzz -- --growth [TEXT]
import { randomInt } from 'node:crypto';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { Argument, InvalidArgumentError, program } from 'commander';
import { type Finding, fuzz } from './engine.ts';
import { timeWorstCases } from './growth.ts';
import { TARGETS } from './targets/index.ts';

function wholeNumber(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number.');
}

program
  .name('npm run fuzz --')
  .addArgument(new Argument('[targets...]', 'by default, all').choices(Object.keys(TARGETS)))
  .option('--seconds <n>', 'how long each target runs', wholeNumber, 5)
  .option('--seed <s>', 'by default, a new one', wholeNumber)
  .option('--case <i>', 'run only this case of the seed', wholeNumber)
  .option('--growth [text]', 'time the worst cases instead, or those with the text in their name')
  .parse();
const { seconds, seed = randomInt(1e9), case: only, growth } = program.opts();
if (growth) process.exit(timeWorstCases(growth === true ? '' : growth) ? 0 : 1);
const names = program.args.length > 0 ? program.args : Object.keys(TARGETS);

const watchdog = new Worker(new URL('watchdog.js', import.meta.url), { execArgv: [] });
watchdog.unref();
const again = (name: string, index: number) => `npm run fuzz -- ${name} --seed ${seed} --case ${index}`;
let current = '';
process.on('uncaughtExceptionMonitor', () => console.error(`A case crashed the process: ${current}`));

function report(name: string, { index, problem, input }: Finding): void {
  const file = join(mkdtempSync(join(tmpdir(), 'wcf-fuzz-')), `${name}-${seed}-${index}`);
  writeFileSync(file, input);
  console.log(`${problem}\n  Input: ${file}\n  Again: ${again(name, index)}\n`);
  process.exitCode = 1;
}

console.log(`Seed ${seed}`);
for (const name of names) {
  const { accepted, refused, findings } = await fuzz(TARGETS[name], {
    seed,
    ...(only === undefined ? { seconds } : { firstCase: only, cases: 1 }),
    onCase(index) {
      current = again(name, index);
      watchdog.postMessage(current);
    },
  });
  console.log(`${name.padEnd(14)} ${accepted} accepted, ${refused} refused, ${findings.length} findings`);
  for (const finding of findings) report(name, finding);
}
