import { expect } from 'vitest';
import { basicHttpBinding, int, operation, ServiceHost, serviceContract, string } from 'wcf-workshop';
import { answering, captureOutput, check, closeAfterCheck, connect, guard, hostService } from 'wcf-workshop/testing';
import { runClient } from './client.ts';
import { ITextService } from './contract.ts';
import { TextService } from './service.ts';

const Expected = serviceContract('ITextService', {
  CountWords: operation({ params: { text: string }, returns: int }),
  CountOccurrences: operation({ params: { text: string, pattern: string }, returns: int }),
});

async function expectCounts(...cases: [text: string, pattern: string, count: number][]): Promise<void> {
  const declared = ITextService.operations.find(({ name }) => name === 'CountOccurrences');
  if (!declared) expect.unreachable('ITextService, in contract.ts, has no operation called CountOccurrences yet.');
  const parameters = declared.request.parts.map(({ name }) => name);
  expect(parameters.toSorted(), 'the names of its parameters').toEqual(['pattern', 'text']);
  expect(declared.reply?.parts[0]?.type.name, 'the type that it returns').toBe('int');

  const { address } = await hostService(TextService, ITextService);
  const client = connect(Expected, basicHttpBinding(), address);
  for (const [text, pattern, count] of cases) {
    const call = `CountOccurrences({ text: '${text}', pattern: '${pattern}' })`;
    expect(await client.CountOccurrences({ text, pattern }), call).toBe(count);
  }
}

check('CountOccurrences is in the contract, and counts', 2, () =>
  expectCounts(['to be or not to be', 'be', 2], ['mississippi', 's', 4], ['cat', 'dog', 0], ['', 'a', 0]),
);

check('occurrences may overlap', 1, () => expectCounts(['banana', 'ana', 2], ['aaaaa', 'aa', 4]));

check('case counts, characters mean themselves, and an empty pattern gives 0', 1, () =>
  expectCounts(['Abba', 'a', 1], ['a.b', '.', 1], ['f(x) < g(x)', '(x', 2], ['abc', '', 0]),
);

check("the client prints the service's count", 2, async () => {
  // No client could work these answers out for itself.
  class Miscounter {
    CountWords(): number {
      return 3;
    }

    CountOccurrences({ text, pattern }: { text: string; pattern: string }): number {
      return text.length * 10 + pattern.length;
    }
  }
  const host = closeAfterCheck(new ServiceHost(Miscounter));
  host.addEndpoint(Expected, basicHttpBinding(), 'http://localhost:8000/Text');
  await host.open();
  for (const [text, pattern, count] of [
    ['she sells shells', 'ell', 163],
    ['tick tock tuck', 'ck', 142],
  ] as const) {
    const lines = await captureOutput(() => runClient(answering(text, pattern)));
    expect(lines, `what the client prints when a stand-in service answers ${count}`).toContain(`Occurrences: ${count}`);
  }
});

guard('CountWords still works', async () => {
  const { address } = await hostService(TextService, ITextService);
  const client = connect(Expected, basicHttpBinding(), address);
  expect(await client.CountWords({ text: 'one ripe banana' }), "the words in 'one ripe banana'").toBe(3);
});
