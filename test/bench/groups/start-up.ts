import { type Comparison, node, temporaryFolder, timeInTurns, wcf } from '../harness.ts';

/** The commands that only read must feel instant. */
export default async function* startUp(): AsyncIterable<Comparison> {
  const env = { WCF_WORKSPACE: temporaryFolder() };
  const { bare, ...commands } = await timeInTurns(15, {
    bare: () => node(['-e', '0']),
    list: () => wcf(['list'], env),
    lesson: () => wcf(['lesson'], env),
    hint: () => wcf(['hint'], env),
  });
  for (const [command, ours] of Object.entries(commands)) {
    yield { name: `wcf ${command}, against node -e 0`, ours, baseline: bare, unit: 'ms', target: { atMost: 2.5 } };
  }
}
