/** `npm run bench [-- GROUP...]`: runs the modules of groups/, and fails when a ratio misses its target. */
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { getReady } from '../../scripts/ready.js';
import type { Comparison, Group } from './harness.ts';

const figure = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 });

function report({ name, ours, baseline, unit, target }: Comparison): void {
  const ratio = ours / baseline;
  const measured = `${ratio.toFixed(2)} times (${figure(ours)} against ${figure(baseline)} ${unit})`;
  let judged = '';
  if (target) {
    const isMet = 'atMost' in target ? ratio <= target.atMost : ratio >= target.atLeast;
    judged = `; ${'atMost' in target ? `at most ${target.atMost}` : `at least ${target.atLeast}`}: ${isMet ? 'met' : 'MISSED'}`;
    if (!isMet) process.exitCode = 1;
  }
  console.log(`  ${name}\n    ${measured}${judged}`);
}

const groups = readdirSync(new URL('groups', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));
const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !groups.includes(name));
if (unknown) {
  console.error(`There is no benchmark called "${unknown}". Choose among: ${groups.join(', ')}.`);
  process.exit(2);
}

await getReady({ forTests: true });
console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const name of chosen.length > 0 ? chosen : groups) {
  console.log(`\n${name}`);
  const group: Group = (await import(`./groups/${name}.ts`)).default;
  for await (const comparison of group()) report(comparison);
}
