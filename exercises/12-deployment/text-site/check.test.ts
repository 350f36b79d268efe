import { expect } from 'vitest';
import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import {
  answering,
  captureOutput,
  check,
  closeAfterCheck,
  connect,
  post,
  readMetadata,
  startSite,
} from 'wcf-workshop/testing';
import { runClient } from './client.ts';
import { ITextService } from './contract.ts';
import * as proxy from './proxy.ts';

/** Serves the folder on a free port, and gives the address of Text.svc once its service has started. */
async function activate(): Promise<string> {
  const site = await startSite(new URL('.', import.meta.url), { log() {} });
  const address = `${site.address}Text.svc`;
  const { body } = await post(address, '');
  if (body.startsWith('Text.svc cannot start')) expect.unreachable(body);
  return address;
}

/** Stands where the site would, with answers that no client could work out for itself. */
async function openStandIn(): Promise<void> {
  class StandIn {
    CountWords(): number {
      return 0;
    }

    CountOccurrences({ text, pattern }: { text: string; pattern: string }): number {
      return text.length * 100 + pattern.length;
    }
  }
  const host = closeAfterCheck(new ServiceHost(StandIn));
  host.addEndpoint(ITextService, basicHttpBinding(), 'http://localhost:8000/Text.svc/soap');
  await host.open();
}

check('Text.svc hosts the service', 2, async () => {
  const { status } = await post(await activate(), '');
  expect(status, 'the HTTP status of a request for Text.svc').toBeLessThan(500);
});

check('the endpoint is at Text.svc/soap', 2, async () => {
  const client = connect(ITextService, basicHttpBinding(), `${await activate()}/soap`);
  expect(await client.CountOccurrences({ text: 'banana', pattern: 'ana' }), "'ana' in 'banana'").toBe(2);
});

check('the site publishes its WSDL', 1, async () => {
  const { contracts } = await readMetadata(`${await activate()}?wsdl`);
  expect(
    contracts.map(({ name }) => name),
    'the contracts in the WSDL',
  ).toContain('ITextService');
});

check('proxy.ts is a client for that endpoint', 1, async () => {
  const create = Reflect.get(proxy, 'createTextServiceClient');
  if (!create) expect.unreachable('proxy.ts does not export createTextServiceClient. Generate it, as in step 3.');
  await openStandIn();
  const client = closeAfterCheck(create());
  expect(await client.CountOccurrences({ text: 'abc', pattern: 'b' }), "a stand-in service's answer").toBe(301);
});

check("the client prints the site's answer", 2, async () => {
  await openStandIn();
  for (const [text, pattern, count] of [
    ['tick tock', 'ck', 902],
    ['aaaa', 'aaa', 403],
  ] as const) {
    const lines = await captureOutput(() => runClient(answering(text, pattern)));
    expect(lines, `what the client prints when the service answers ${count}`).toContain(`Occurrences: ${count}`);
  }
});
