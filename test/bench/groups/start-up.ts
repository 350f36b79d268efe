import { type Comparison, node, temporaryFolder, timeInTurns, wcf } from '../harness.ts';

/** The commands that only read must feel instant. */
export default async function* startUp(): AsyncIterable<Comparison> {
  // Extra certificates slow every start of Node by the same time, which would flatter the ratio.
  const env = { WCF_WORKSPACE: temporaryFolder(), NODE_EXTRA_CA_CERTS: undefined };
  const { bare, ...commands } = await timeInTurns(41, {
    bare: () => node(['-e', '0'], env),
    list: () => wcf(['list'], env),
    lesson: () => wcf(['lesson'], env),
    hint: () => wcf(['hint'], env),
  });
  for (const [command, ours] of Object.entries(commands)) {
    yield { name: `wcf ${command}, against node -e 0`, ours, baseline: bare, unit: 'ms', target: { atMost: 2.5 } };
  }
}
