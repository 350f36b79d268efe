import { expect, test } from 'vitest';
import * as wcf from 'wcf-workshop';

const { untypedMessage } = wcf;
const IMirror = wcf.serviceContract('IMirror', {
  Echo: wcf.operation({ request: untypedMessage, reply: untypedMessage, action: 'urn:ask', replyAction: 'urn:answer' }),
});

test.each(['binary', 'text', 'mtom'] as const)(
  'the deepest message allowed is echoed and logged as %s',
  async (messageEncoding) => {
    const binding = wcf.netHttpBinding({ messageEncoding, readerQuotas: { maxDepth: 2 ** 31 - 1 } });
    const logged: string[] = [];
    const behaviors = [wcf.messageLogging({ log: ({ text }) => logged.push(text) })];
    await using host = new wcf.ServiceHost({ Echo: ({ body }) => new wcf.Message({ body }) }, { behaviors });
    const endpoint = host.addEndpoint(IMirror, binding, 'http://127.0.0.1:0/');
    await host.open();
    await using client = wcf.createChannel(IMirror, binding, endpoint.address);
    // The Envelope and the Body are the other two of the 2,000 levels.
    const deep = wcf.parseXml(`${'<a>'.repeat(1998)}bottom${'</a>'.repeat(1998)}`, 2000);
    const { body } = await client.Echo(new wcf.Message({ body: [deep] }));
    expect([wcf.writeXml(body[0]), ...logged].map((text) => text.includes('bottom'))).toEqual([true, true, true]);
  },
);
